import { parseArgs } from "node:util";
import { createMessageConnection } from "vscode-languageserver-protocol/node";
import { serve } from "./serve.js";

const USAGE = "Usage: demerara lsp --stdio [--typescript FOLDER]";

const FLAGS = {
  stdio: { type: "boolean" },
  typescript: { type: "string" },
  // The protocol lets a client add this one. The server ends with its input, so it needs no process to watch.
  clientProcessId: { type: "string" },
} as const;

/** `demerara lsp`: serves an editor on standard input and output, and gives the exit code when that is over. */
export async function lsp(args: string[]): Promise<number> {
  let flags;
  try {
    flags = parseArgs({ args, options: FLAGS }).values;
    if (!flags.stdio) throw new Error("Give --stdio, which is the only transport.");
  } catch (error) {
    console.error(`demerara lsp: ${(error as Error).message}\n\n${USAGE}`);
    return 2;
  }
  const editor = createMessageConnection(process.stdin, process.stdout);
  const code = await new Promise<number>((exit) => serve(editor, flags.typescript, exit));
  process.stdin.destroy();
  return code;
}
