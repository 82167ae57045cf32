import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";

/** Each name of the helpers, after the package that gives it. */
const NAMES = [
  ["@demerara/helpers", "@demerara/helpers"],
  ["demerara", "demerara/helpers"],
] as const;
const byFolder = new Map<string, string>();

/** The name by which a file can import the helpers. Most package managers give only `demerara/…` from the tarball. */
export function helpersPackageFor(file: string): string {
  const path = resolve(file);
  const name = byFolder.get(dirname(path)) ?? NAMES.find(([owner]) => isInstalled(owner, path))?.[1];
  // That neither is there is not kept: an install may follow.
  if (name) byFolder.set(dirname(path), name);
  return name ?? NAMES[0][1];
}

/** Node's `require` would also look in NODE_PATH, which pnpm sets for its commands but not for the code they write. */
function isInstalled(name: string, file: string): boolean {
  if (process.versions.pnp) return resolves(`${name}/package.json`, file);
  for (let inner = file, folder = dirname(inner); folder !== inner; inner = folder, folder = dirname(inner)) {
    if (existsSync(join(folder, "node_modules", name, "package.json"))) return true;
  }
  return false;
}

function resolves(specifier: string, file: string): boolean {
  try {
    return Boolean(createRequire(file).resolve(specifier));
  } catch {
    return false;
  }
}
