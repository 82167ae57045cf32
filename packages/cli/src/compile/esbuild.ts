// Runs esbuild's own executable. The package `esbuild` would bring an install script, which pnpm refuses.
import { spawnSync } from "node:child_process";
import os from "node:os";
import { catalogueError } from "../input-error.js";
import { ownRequire } from "../own-package.js";
import { inlineSourceMap, splitSourceMap } from "../source-map-comment.js";
import type { Output } from "./job.js";

/** By the names on esbuild's command line. One that is false or has no value is left out. */
export type Flags = Record<string, string | boolean | undefined>;

/** What esbuild refused. The line counts from 1 and the column from 0. */
export interface Refusal {
  message: string;
  line: number;
  column: number;
}

const ALWAYS = ["--sourcemap=inline", "--charset=utf8", "--color=false", "--log-level=error", "--log-limit=1"];
const ERROR = /\[ERROR\] (.*)\s+<stdin>:(\d+):(\d+):/;

export function runEsbuild({ code, map }: Output, flags: Flags, file: string): Output | Refusal {
  const args = Object.entries(flags).flatMap(([name, value]) => {
    return value ? [value === true ? `--${name}` : `--${name}=${value}`] : [];
  });
  // A map that the source names for itself would lead away from the user's file.
  const input = map ? code + inlineSourceMap(map) : code.replace(/(?<=^\/\/)[#@](?= sourceMappingURL=)/gm, " ");
  const { status, stdout, stderr, error } = spawnSync(findExecutable(file), [...ALWAYS, ...args], {
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (status === 0) return splitSourceMap(stdout);
  const [, message, line, bytes] = ERROR.exec(stderr ?? "") ?? [];
  if (!message) throw catalogueError({ file }, "esbuild-failed", { cause: stderr?.trim() || String(error) });
  const before = Buffer.from(code.split(/\r\n|[\n\r\u2028\u2029]/)[Number(line) - 1] ?? "").subarray(0, Number(bytes));
  return { message, line: Number(line), column: before.toString().length };
}

function findExecutable(file: string): string {
  const name = `@esbuild/${process.platform}-${os.arch().replace("mipsel", "mips64el")}`;
  try {
    return ownRequire.resolve(`${name}/${process.platform === "win32" ? "esbuild.exe" : "bin/esbuild"}`);
  } catch {
    throw catalogueError({ file }, "esbuild-failed", { cause: `the package ${name} is not installed` });
  }
}
