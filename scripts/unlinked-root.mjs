import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { isOurs, readManifest, root } from "./packages.mjs";

/** Calls `use` with a folder that holds the root package without its `file:` links, which only npm has a use for. */
export function withUnlinkedRoot(use) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "demerara-"));
  try {
    const manifest = readManifest(root);
    for (const field of ["workspaces", "scripts", "devDependencies"]) delete manifest[field];
    for (const name of Object.keys(manifest.dependencies).filter(isOurs)) delete manifest.dependencies[name];
    fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify(manifest, null, 2));
    for (const name of ["dist", "README.md", "LICENSE"]) {
      fs.cpSync(path.join(root, name), path.join(folder, name), { recursive: true });
    }
    return use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
