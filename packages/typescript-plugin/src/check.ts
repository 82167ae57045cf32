import path from "node:path";
import { indexOfFlag, isBuild, withoutJavaScript } from "./command/flags.js";
import { loadCompiler } from "./command/load-compiler.js";
import { exitCodeOf } from "./command/refusal.js";
import { findTypeScript } from "./typescript.js";

/**
 * `demerara check`: runs the project's own `tsc --noEmit` with `args`, and gives its exit code. In watch mode the
 * promise never settles.
 */
export function check(args: string[]): Promise<number> {
  return exitCodeOf("check", async () => {
    const tscArgs = withoutJavaScript(args);
    const compiler = await loadCompiler(findTypeScript(path.resolve(projectOf(args) ?? "."), process.cwd(), __dirname));
    return compiler.run(tscArgs);
  });
}

function projectOf(args: string[]): string | undefined {
  if (isBuild(args)) return args.slice(1).find((arg) => !arg.startsWith("-"));
  const flag = indexOfFlag(args, "p", "project");
  return flag < 0 ? undefined : args[flag + 1];
}
