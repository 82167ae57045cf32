import { parseArgs } from "node:util";
import { refuseUncommitted } from "./git.js";
import { planChanges } from "./plan.js";
import { printDiff, printSummary } from "./report.js";
import { findSources, type SettingsOf, UsageError } from "./sources.js";
import { writeAll } from "./write.js";

const USAGE = "Usage: demerara eject [--dry-run] [--force] [--assume-plain] PATH...";

const FLAGS = {
  "dry-run": { type: "boolean" },
  force: { type: "boolean" },
  "assume-plain": { type: "boolean" },
} as const;

/** `demerara eject`. It gives the exit code. `settingsOf` tells how the project compiles a file. */
export async function eject(args: string[], settingsOf: SettingsOf = () => ({})): Promise<number> {
  try {
    const { values: flags, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
    const isDryRun = flags["dry-run"] ?? false;
    const plan = await planChanges(findSources(positionals), settingsOf, flags["assume-plain"] ?? false);
    const errors = [...plan.errors, ...(isDryRun || flags.force ? [] : refuseUncommitted(plan.changes))];
    if (errors.length === 0 && !isDryRun) errors.push(...writeAll(plan.changes));
    if (errors.length > 0) {
      console.error(`${errors.join("\n\n")}\n\nNo file was changed.`);
      return 1;
    }
    if (isDryRun) printDiff(plan.changes);
    printSummary(plan, isDryRun);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError) && !(error as { code?: string }).code?.startsWith("ERR_PARSE_ARGS")) throw error;
    console.error(`demerara: ${(error as Error).message}\n\n${USAGE}`);
    return 2;
  }
}
