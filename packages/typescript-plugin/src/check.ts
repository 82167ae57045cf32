import { findTypeScript, loadCompiler } from "./command/compiler.js";

const WRONG_CALL = 2;

/**
 * `demerara check`: runs the project's own `tsc --noEmit` with `args`, and gives its exit code. In watch mode the
 * promise never settles.
 */
export function check(args: string[]): Promise<number> | number {
  const found = findTypeScript(args);
  if ("problem" in found) {
    process.stderr.write(`demerara check: ${found.problem}\n`);
    return WRONG_CALL;
  }
  const { sys, executeCommandLine } = loadCompiler(found);
  // A build must write the declarations that its later projects read. It writes no JavaScript either.
  const isBuild = /^--?(?:b|build)$/i.test(args[0] ?? "");
  return new Promise((resolve) => {
    executeCommandLine(
      { ...sys, exit: (status = 0) => resolve(status) },
      () => {},
      isBuild ? args : ["--noEmit", ...args],
    );
  });
}
