import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import manifest from "../package.json" with { type: "json" };

/** Writes each grammar that the manifest lists, into the extension's `folder`. */
export async function writeGrammars(folder) {
  const entryPoints = [path.join(import.meta.dirname, "../src/grammar/injections.ts")];
  const [{ text }] = buildSync({ entryPoints, bundle: true, format: "esm", write: false }).outputFiles;
  const { injection } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  for (const { scopeName, path: name } of manifest.contributes.grammars) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, injection(scopeName));
  }
}
