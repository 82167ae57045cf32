import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { transformTscContent } from "@volar/typescript/lib/quickstart/runTsc.js";
import type * as ts from "typescript";
import type { TypeScript } from "../typescript.js";

/** `executeCommandLine` is the whole of `tsc`. TypeScript exports it, but leaves it out of its declarations. */
type Compiler = TypeScript & { executeCommandLine(system: ts.System, onProgram: () => void, args: string[]): void };

interface Installation {
  file: string;
  version: string;
}

const SUPPORTED = /^(?:5\.9|6)\./;
const INSTALL = "Run `npm install --save-dev typescript@6`.";

/** Looks from the project that `args` name, then from the current folder, then beside this package. */
export function findTypeScript(args: string[]): Installation | { problem: string } {
  const project = args.find((_, index) => /^--?(?:p|project)$/i.test(args[index - 1] ?? ""));
  let manifest: string;
  try {
    manifest = require.resolve("typescript/package.json", {
      paths: [path.resolve(project ?? "."), process.cwd(), __dirname],
    });
  } catch {
    return { problem: `TypeScript is not installed in this project. ${INSTALL}` };
  }
  const { version } = JSON.parse(fs.readFileSync(manifest, "utf8")) as { version: string };
  const folder = path.dirname(manifest);
  if (!SUPPORTED.test(version))
    return { problem: `It needs TypeScript 5.9 or 6, but ${folder} is ${version}. ${INSTALL}` };
  return { file: path.join(folder, "lib", "typescript.js"), version };
}

/** A private copy of TypeScript. `tsc` takes no plugins, so Volar edits its text to call program.ts. */
export function loadCompiler({ file, version }: Installation): Compiler {
  const hooks = require.resolve("./program.js");
  const text = transformTscContent(fs.readFileSync(file, "utf8"), hooks, [], [], hooks, "module.exports");
  const scope = {
    module: { exports: {} },
    require: createRequire(file),
    __filename: file,
    __dirname: path.dirname(file),
    // Volar appends a function that reads it, outside the closure that declares TypeScript's own.
    version,
  };
  vm.compileFunction(text, Object.keys(scope), { filename: file })(...Object.values(scope));
  return scope.module.exports as Compiler;
}
