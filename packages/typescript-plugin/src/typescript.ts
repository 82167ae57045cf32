import fs from "node:fs";
import path from "node:path";
import type * as ts from "typescript";

/** The API of TypeScript 5.9 and 6. It is always the project's copy, so nothing here imports it as a value. */
export type TypeScript = typeof ts;

export interface Installation {
  folder: string;
  version: string;
}

/** The TypeScript that the first of `folders` to have one would load. */
export function findTypeScript(...folders: string[]): Installation | undefined {
  let manifest: string;
  try {
    manifest = require.resolve("typescript/package.json", { paths: folders });
  } catch {
    return undefined;
  }
  const { version } = JSON.parse(fs.readFileSync(manifest, "utf8")) as { version: string };
  return { folder: path.dirname(manifest), version };
}
