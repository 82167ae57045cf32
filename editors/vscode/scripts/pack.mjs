// Writes demerara.vsix, or the file that the first argument names. The workspace's packages must be built.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { createVSIX } from "@vscode/vsce";
import { buildSync } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { copyPackage } from "./fallback.mjs";
import { writeGrammars } from "./grammars.mjs";

const here = (name) => path.join(import.meta.dirname, "..", name);
const packagePath = path.resolve(process.argv[2] ?? here("demerara.vsix"));
const [{ name: plugin }] = manifest.contributes.typescriptServerPlugins;

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "demerara-vsix-")));
const writeJson = (name, value) => fs.writeFileSync(path.join(folder, name), JSON.stringify(value, null, 2));
try {
  execFileSync(process.execPath, [here("../../node_modules/typescript/bin/tsc"), "-p", here(".")], {
    stdio: "inherit",
  });
  buildSync({
    entryPoints: {
      extension: here("src/extension.ts"),
      "run-server": here("src/run-server.ts"),
      // TypeScript loads a plugin only as a package.
      [`node_modules/${plugin}/index`]: here("src/tsserver-plugin.ts"),
    },
    outdir: folder,
    bundle: true,
    platform: "node",
    target: "node22",
    external: ["vscode"],
  });
  await writeGrammars(folder);
  copyPackage("@demerara/typescript-plugin", here("."), path.join(folder, "fallback"));

  const { version } = manifest;
  writeJson(`node_modules/${plugin}/package.json`, { name: plugin, version });
  writeJson("package.json", { ...manifest, scripts: {}, devDependencies: {}, dependencies: { [plugin]: version } });
  fs.copyFileSync(here("README.md"), path.join(folder, "README.md"));
  fs.copyFileSync(here("../../LICENSE"), path.join(folder, "LICENSE"));
  fs.writeFileSync(path.join(folder, ".vscodeignore"), "**/*.map\n");
  await createVSIX({ cwd: folder, packagePath, allowMissingRepository: true });
} finally {
  fs.rmSync(folder, { recursive: true });
}
