import { version } from "./own-package.js";
import { USAGE, UsageError } from "./usage.js";

/** Gives the exit code, or nothing if that is for the user's program to decide. */
type Command = (args: string[]) => Promise<number> | number | void;

// Each command is loaded on demand, so that `run` does not pay for the others.
const COMMANDS = new Map<string, () => Promise<Command>>([
  ["run", async () => (await import("./commands/run.js")).run],
  ["build", async () => (await import("./commands/build.js")).build],
  ["check", async () => (await import("@demerara/typescript-plugin/check")).check],
  ["eject", async () => (await import("./commands/eject.js")).eject],
  ["lsp", async () => (await import("@demerara/language-server")).lsp],
]);

export async function main([name, ...args]: string[]): Promise<void> {
  if (isHelp(name) || name === "help") return console.log(USAGE);
  if (name === "--version" || name === "-v") return console.log(version);
  try {
    const load = COMMANDS.get(name ?? "");
    if (!load) throw new UsageError(name === undefined ? "Give a command." : `There is no command \`${name}\`.`);
    // After the file of `run`, a `--help` is the program's.
    if (name === "run" ? isHelp(args[0]) : args.some(isHelp)) return console.log(USAGE);
    process.exitCode = (await (await load())(args)) ?? undefined;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`demerara: ${error.message}\n\n${USAGE}`);
    process.exitCode = 2;
  }
}

function isHelp(arg: string | undefined): boolean {
  return arg === "--help" || arg === "-h";
}
