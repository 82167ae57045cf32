import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { stampOf } from "../file-system.js";
import { ownRequire } from "../own-package.js";
import { digest } from "./cache.js";

const BABEL_PARTS = ["@babel/parser", "@babel/traverse", "@babel/generator"];
const FINISHERS = ["esbuild", "flow-remove-types"];

/**
 * Changes with any part of the compiler, none of which it loads. Demerara's own files are looked at one by one, as
 * two installs from git, or two builds of a checkout, have the same version number.
 */
export function toolchainStamp(babelRequire: NodeJS.Require): string {
  const core = manifestOf("@babel/core", babelRequire);
  const files = [
    core,
    ...BABEL_PARTS.map((name) => manifestOf(name, createRequire(core))),
    ...FINISHERS.map((name) => manifestOf(name, ownRequire)),
    ...compiledFiles(ownRequire.resolve("../package.json")),
    ...[...withOwnDependencies(manifestOf("@demerara/babel-preset", ownRequire))].flatMap(compiledFiles),
  ];
  return digest(process.version, ...files.map(stampOf));
}

function manifestOf(name: string, from: NodeJS.Require): string {
  return from.resolve(`${name}/package.json`);
}

function withOwnDependencies(manifest: string, found = new Set<string>()): Set<string> {
  if (found.has(manifest)) return found;
  found.add(manifest);
  const from = createRequire(manifest);
  const names = Object.keys(from(manifest).dependencies ?? {}).filter((name) => name.startsWith("@demerara/"));
  for (const name of names) withOwnDependencies(manifestOf(name, from), found);
  return found;
}

function compiledFiles(manifest: string): string[] {
  const dist = path.join(path.dirname(manifest), "dist");
  const names = fs.readdirSync(dist, { recursive: true, encoding: "utf8" });
  return names.filter((name) => name.endsWith(".js")).map((name) => path.join(dist, name));
}
