import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const readManifest = (folder) => JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));

/**
 * Copies the package that `from` would import, and all that it depends on, into `target`/node_modules. It is not
 * bundled, because a translation refers to declarations that must be real files.
 */
export function copyPackage(name, from, target, copied = new Map()) {
  const places = createRequire(path.join(from, "package.json")).resolve.paths(name);
  const folder = fs.realpathSync(places.map((place) => path.join(place, name)).find((place) => fs.existsSync(place)));
  if (copied.get(name) === folder) return;
  if (copied.has(name)) throw new Error(`The extension cannot hold both ${copied.get(name)} and ${folder}.`);
  copied.set(name, folder);

  const { files, dependencies = {} } = readManifest(folder);
  // A package of the workspace also holds its sources and tests.
  const parts = name.startsWith("@demerara/") ? ["package.json", ...files] : ["."];
  for (const part of parts) {
    fs.cpSync(path.join(folder, part), path.join(target, "node_modules", name, part), { recursive: true });
  }
  for (const dependency of Object.keys(dependencies)) copyPackage(dependency, folder, target, copied);
}
