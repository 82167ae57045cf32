import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const DAY = 24 * 60 * 60 * 1000;
const KEPT_FOR = 30 * DAY;

/** What is in the cache gets run, so only a folder that no other user can write to will do. There may be none. */
export function findCacheFolder(): string | undefined {
  const { DEMERARA_CACHE_DIR: chosen, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  if (chosen) return [path.resolve(chosen, "run-1")].find(makePrivate);
  const caches = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && path.join(HOME, ".cache"));
  const temporary = path.join(os.tmpdir(), `demerara-run-1-${process.getuid?.() ?? "user"}`);
  return [...(caches ? [path.resolve(caches, "demerara", "run-1")] : []), temporary].find(makePrivate);
}

function makePrivate(folder: string): boolean {
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    // Not `stat`: someone else's link to a folder of ours can be turned elsewhere at any time.
    const stats = fs.lstatSync(folder);
    return stats.isDirectory() && isPrivate(stats);
  } catch {
    return false;
  }
}

export function isPrivate({ uid, mode }: fs.Stats): boolean {
  return process.getuid === undefined || (uid === process.getuid() && (mode & 0o077) === 0);
}

/** Removes entries that were written long ago. It looks once a day. */
export function prune(folder: string): void {
  const marker = path.join(folder, "pruned");
  const age = (file: string) => Date.now() - (fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (age(marker) < DAY) return;
  fs.writeFileSync(marker, "");
  const files = fs.readdirSync(folder).map((name) => path.join(folder, name));
  for (const file of files) if (age(file) > KEPT_FOR) fs.rmSync(file, { force: true });
}
