import { Refusal } from "./refusal.js";

/** `tsc` takes one dash or two, in any case. */
export function indexOfFlag(args: string[], ...names: string[]): number {
  const spellings = names.map((name) => name.toLowerCase());
  return args.findLastIndex((arg) => arg.startsWith("-") && spellings.includes(arg.replace(/^--?/, "").toLowerCase()));
}

/** Undefined if the flag is not given. */
export function booleanFlag(args: string[], ...names: string[]): boolean | undefined {
  const index = indexOfFlag(args, ...names);
  return index < 0 ? undefined : args[index + 1] !== "false" && args[index + 1] !== "null";
}

export function isBuild(args: string[]): boolean {
  return indexOfFlag(args.slice(0, 1), "b", "build") === 0;
}

/** The arguments for `tsc` that make it write no JavaScript, and only the declarations that `args` ask for. */
export function withoutJavaScript(args: string[]): string[] {
  const noEmit = booleanFlag(args, "noEmit");
  const declarations = booleanFlag(args, "emitDeclarationOnly");
  if (noEmit && declarations)
    throw new Refusal("--emitDeclarationOnly writes files, and --noEmit forbids that. Drop one.");

  if (isBuild(args)) {
    // A build must write the declarations that its later projects read.
    const flag = ["sourceMap", "inlineSourceMap"].find((name) => booleanFlag(args, name));
    return flag ? refuseJavaScript(`--${flag}`) : args;
  }
  if (declarations) return ["--noEmit", "false", "--declaration", ...args];
  return noEmit === false ? refuseJavaScript("--noEmit false") : ["--noEmit", ...args];
}

function refuseJavaScript(flag: string): never {
  throw new Refusal(`It writes no JavaScript, so it cannot honour ${flag}. Use \`demerara build\` for that.`);
}
