import { spawnSync } from "node:child_process";
import path from "node:path";
import { describeError } from "@demerara/syntax";
import type { Change } from "./plan.js";
import { nearestFolderWith, shown } from "./sources.js";

/** Why git could not bring back a file of one repository, if it could not. */
type Verdict = (file: string) => string | undefined;

/** An error for each file whose present text is in no commit. */
export function refuseUncommitted(changes: readonly Change[]): string[] {
  const verdicts = new Map<string | undefined, Verdict>();
  return changes.flatMap(({ file, isGenerated }) => {
    if (isGenerated) return [];
    const root = nearestFolderWith(path.dirname(file), ".git");
    if (!verdicts.has(root)) verdicts.set(root, root ? verdictIn(root) : () => "is not in a git repository");
    const state = verdicts.get(root)!(file);
    return state ? [`${shown(file)}: ${describeError("eject-uncommitted", { state })}`] : [];
  });
}

/** The files and folders under `folder` that git ignores. One that is itself ignored was asked for by name. */
export function ignoredIn(folder: string): Set<string> {
  const names = git(folder, "ls-files", "--others", "--ignored", "--exclude-standard", "--directory") ?? [];
  return new Set(names.map((name) => path.resolve(folder, name)));
}

function verdictIn(root: string): Verdict {
  const tracked = git(root, "ls-files", "-v");
  const status = git(root, "status", "--porcelain", "--no-renames", "--untracked-files=no");
  if (!tracked || !status) return () => "is in a repository that `git status` could not read";
  const tags = new Map(tracked.map((line) => [path.join(root, line.slice(2)), line[0]]));
  const changed = new Set(status.map((line) => path.join(root, line.slice(3))));
  return (file) => {
    if (!tags.has(file)) return "is not committed to git";
    if (changed.has(file)) return "has uncommitted changes";
    return tags.get(file) === "H" ? undefined : "is one whose changes git is told to overlook";
  };
}

function git(folder: string, command: string, ...args: string[]): string[] | undefined {
  const options = { cwd: folder, encoding: "utf8", maxBuffer: Infinity } as const;
  const { status, stdout } = spawnSync("git", ["--no-optional-locks", command, "-z", ...args], options);
  return status === 0 ? stdout.split("\0").filter(Boolean) : undefined;
}
