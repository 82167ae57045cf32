import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { transformTscContent } from "@volar/typescript/lib/quickstart/runTsc.js";
import type * as ts from "typescript";
import type { Installation, TypeScript } from "../../typescript.js";

/** `executeCommandLine` is the whole of `tsc`. TypeScript exports it, but leaves it out of its declarations. */
export type Edited = TypeScript & {
  executeCommandLine(system: ts.System, onProgram: () => void, args: string[]): void;
};

/** A private copy of TypeScript. `tsc` takes no plugins, so Volar edits its text to call program.ts. */
export function loadEdited({ folder, version }: Installation): Edited {
  const file = path.join(folder, "lib", "typescript.js");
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
  return scope.module.exports as Edited;
}
