import fs from "node:fs";
import path from "node:path";
import { findTypeScript } from "@demerara/typescript-plugin/translation";

export interface Installation {
  /** The script of `tsc`. */
  command: string;
  /** The module of the asynchronous API. */
  api: string;
}

interface Manifest {
  bin: { tsc: string };
  exports?: Record<string, string | undefined>;
}

/** The TypeScript of the first of `folders` to have one. */
export function findInstallation(folders: string[]): Installation | { problem: string } {
  const found = findTypeScript(...folders);
  if (!found)
    return { problem: `TypeScript is not installed in ${folders[0]}. Run \`npm install --save-dev typescript\`.` };
  const { folder, version } = found;
  const { bin, exports } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8")) as Manifest;
  const api = exports?.["./async"] ?? exports?.["./unstable/async"];
  if (!api) {
    const advice = "With 5.9 or 6, use the editor's usual TypeScript server and Demerara's plugin for it.";
    return { problem: `\`demerara lsp\` needs TypeScript 7, but ${folder} is ${version}. ${advice}` };
  }
  return { command: path.join(folder, bin.tsc), api: path.join(folder, api) };
}
