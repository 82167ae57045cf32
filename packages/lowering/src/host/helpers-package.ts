import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";

const NAMES = ["@demerara/helpers", "demerara/helpers"] as const;
const byFolder = new Map<string, string>();

/** The name by which a file can import the helpers. Most package managers give only `demerara/…` from the tarball. */
export function helpersPackageFor(file: string): string {
  const path = resolve(file);
  const name = byFolder.get(dirname(path)) ?? NAMES.find((name) => resolves(`${name}/records`, path));
  // That neither resolves is not kept: an install may follow.
  if (name) byFolder.set(dirname(path), name);
  return name ?? NAMES[0];
}

function resolves(specifier: string, file: string): boolean {
  try {
    return Boolean(createRequire(file).resolve(specifier));
  } catch {
    return false;
  }
}
