import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { stampOf } from "../file-system.js";
import { ownRequire } from "../own-package.js";
import { digest } from "./cache.js";

const BABEL_PARTS = ["@babel/parser", "@babel/traverse", "@babel/types"];

/**
 * Changes with any part of the compiler, none of which it loads. Demerara's own files are looked at one by one, as
 * two installs from git, or two builds of a checkout, have the same version number. esbuild's is pinned.
 */
export function toolchainStamp(): string {
  const transform = require.resolve("@demerara/transform/package.json");
  const files = [
    ...BABEL_PARTS.map((name) => manifestOf(name, createRequire(transform))),
    manifestOf("flow-remove-types", ownRequire),
    ...[ownRequire.resolve("../package.json"), ...withOwnDependencies(transform)].flatMap(filesOf),
  ];
  // A file in a zipped package has no time of its own, but the archive is named after its content.
  return digest(process.version, ...files.map((file) => `${file} ${stampOf(file)}`));
}

function manifestOf(name: string, from: NodeJS.Require): string {
  return from.resolve(`${name}/package.json`);
}

/** Packed as one, the packages name no dependencies, and each manifest has a hash of them all. */
function withOwnDependencies(manifest: string, found = new Set<string>()): Set<string> {
  if (found.has(manifest)) return found;
  found.add(manifest);
  const from = createRequire(manifest);
  const names = Object.keys(from(manifest).dependencies ?? {}).filter((name) => name.startsWith("@demerara/"));
  for (const name of names) withOwnDependencies(manifestOf(name, from), found);
  return found;
}

function filesOf(manifest: string): string[] {
  return [manifest, ...scriptsIn(path.join(path.dirname(manifest), "dist"))];
}

function scriptsIn(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? scriptsIn(file) : file.endsWith(".js") ? [file] : [];
  });
}
