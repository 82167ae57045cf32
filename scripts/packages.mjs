import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../", import.meta.url));

export const readManifest = (folder) => JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));

export const isOurs = (name) => name.startsWith("@demerara/");

/** Every package that is published, with the name of its folder. */
export const packages = fs.readdirSync(path.join(root, "packages")).map((name) => {
  const folder = path.join(root, "packages", name);
  return { name, folder, manifest: readManifest(folder) };
});
