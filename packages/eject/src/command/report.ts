import fs from "node:fs";
import path from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Change, Plan } from "./plan.js";
import { shown } from "./sources.js";

const CONFIG =
  /^(package\.json|[jt]sconfig.*\.json|\.(babel|eslint|prettier|mocha|swc)rc(\.\w+)?|[\w.-]+\.config\.\w+|bunfig\.toml|settings\.json|extensions\.json)$/;
const HELPERS = /["']@?demerara\/helpers(?!\/types)[\w/-]*["']/;

/** A unified diff, which `git apply` takes. */
export function printDiff(changes: readonly Change[]): void {
  for (const { file, bytes, before, after } of changes) {
    const [from, to] = [bytes ? `a/${shown(file)}` : "/dev/null", `b/${shown(file)}`];
    process.stdout.write(
      createTwoFilesPatch(from, to, before, after, undefined, undefined, {
        context: 3,
        headerOptions: FILE_HEADERS_ONLY,
      }),
    );
  }
}

export function printSummary(plan: Plan, isDryRun: boolean): void {
  const sources = plan.changes.filter(({ isGenerated }) => !isGenerated);
  const sites = sources.reduce((sum, change) => sum + change.sites, 0);
  const lines = [
    sources.length === 0
      ? `Nothing to eject in ${count(plan.texts.size, "file")}.`
      : `${isDryRun ? "\nWould eject" : "Ejected"} ${count(sites, "site")} in ${count(sources.length, "file")}:`,
    ...sources.map((change) => `  ${shown(change.file)} (${change.sites})`),
    ...plan.changes
      .filter(({ isGenerated }) => isGenerated)
      .map(
        ({ file }) =>
          `${isDryRun ? "Would write" : "Wrote"} ${shown(file)}, for the updates that have no exact plain form.`,
      ),
  ];
  const left = [...new Set([...plan.notes, ...mentions(plan), ...advice(plan)])];
  if (left.length > 0) lines.push("", "Left to do by hand:", ...left.map((line) => `  ${line}`));
  console.log(lines.join("\n"));
}

/** The lines of sources and configuration that still name Demerara, but for imports of the helpers. */
function mentions({ texts, surveys }: Plan): string[] {
  const folders = [...new Set([...surveys.keys(), process.cwd()])]
    .filter(Boolean)
    .flatMap((root) => [root, path.join(root, ".vscode")]);
  const configs = folders
    .filter((folder) => fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    .flatMap((folder) =>
      fs
        .readdirSync(folder, { withFileTypes: true })
        .filter((entry) => entry.isFile() && CONFIG.test(entry.name))
        .map(({ name }) => path.join(folder, name)),
    );
  return [...new Set([...configs, ...texts.keys()])].flatMap((file) => {
    const text = texts.get(file) ?? fs.readFileSync(file, "utf8");
    if (!/demerara/i.test(text)) return [];
    return text
      .split("\n")
      .flatMap((line, index) =>
        /demerara/i.test(line) && !HELPERS.test(line)
          ? [`${shown(file)}:${index + 1}: Remove or replace: ${line.trim().slice(0, 100)}`]
          : [],
      );
  });
}

function advice({ changes, surveys }: Plan): string[] {
  const lines: string[] = [];
  const helpers = changes.map(({ after }) => HELPERS.exec(after)?.[0]).find(Boolean);
  if (helpers)
    lines.push(
      `Keep ${helpers.includes("@") ? "@demerara/helpers" : "demerara"} as a dependency: records, tuples and built-in modules come from it.`,
    );
  const spreads = (text: string): number => text.split("...").length;
  const hasUnseenKinds = [...surveys.values()].some(
    ({ hasRecords, hasExoticObjects }) => hasRecords || hasExoticObjects,
  );
  if (
    hasUnseenKinds &&
    changes.some(({ before, after, isGenerated }) => !isGenerated && spreads(after) > spreads(before))
  ) {
    lines.push(
      "Check the new spreads: the project has records, proxies or objects with no prototype, and a spread of one gives a plain object.",
    );
  }
  return lines;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
