import Module, { syncBuiltinESMExports } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import threads = require("node:worker_threads");
import { ownRequire } from "../own-package.js";
import { completePath } from "../project/find-import.js";
import { UsageError } from "../usage.js";

/** Runs the program in this very process, so its input, signals and exit code need no passing on. */
export function run(args: string[]): void {
  const [name, ...rest] = args[0] === "--" ? args.slice(1) : args;
  if (name === undefined) throw new UsageError("Give the file to run.");
  if (args[0]?.startsWith("-") && args[0] !== "--") throw new UsageError(`\`run\` has no option \`${name}\`.`);
  const file = findEntry(path.resolve(name));
  if (!file) throw new UsageError(`There is no file \`${name}\`.`);

  const register = ownRequire.resolve("./register.js");
  ownRequire(register);
  passOnToChildren(["--import", pathToFileURL(register).href]);
  // `require.main` must not lead to the command, and a program that is an ES module does not replace it.
  process.mainModule = undefined;
  process.argv = [process.execPath, file, ...rest];
  // Outside the command's own promise, so that what the program throws is an ordinary uncaught exception.
  setImmediate(Module.runMain, file);
}

/** As with `node`, a folder means the `main` of its package.json. */
function findEntry(target: string): string | undefined {
  try {
    return completePath(target) ?? ownRequire.resolve(target);
  } catch {
    return undefined;
  }
}

/** Forks take `process.execArgv`. Workers take only the flags that Node really started with, unless told others. */
function passOnToChildren(flags: string[]): void {
  process.execArgv.push(...flags);
  threads.Worker = class Worker extends threads.Worker {
    constructor(file: string | URL, options?: threads.WorkerOptions) {
      super(file, { ...options, execArgv: options?.execArgv ?? flags });
    }
  };
  syncBuiltinESMExports();
}
