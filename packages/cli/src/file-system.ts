import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

// Taken now, before the program that shares this thread can stub them.
const { readFileSync, realpathSync, statSync, writeSync } = fs;

/** Nothing where there is nothing to read, for whatever reason. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function readFile(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/** At once, from any thread: what the loader's thread gives to `console` is lost if the program ends first. */
export function writeToStderr(text: string): void {
  try {
    writeSync(2, text);
  } catch {
    process.stderr.write(text); // The pipe is full.
  }
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false;
}

/** Changes whenever the file does: unlike the time of modification, `ctime` cannot be set back. */
export function stampOf(file: string): string {
  const stats = statOf(file);
  return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : "missing";
}

/** Follows links as far as the path exists. */
export function realPath(file: string): string {
  if (statOf(file)) return realpathSync.native(file);
  const parent = path.dirname(file);
  return parent === file ? file : path.join(realPath(parent), path.basename(file));
}

/** A folder counts as inside itself. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** The folder and those above it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** A reader sees the old content or the new, never a part, wherever the writer is stopped. */
export function writeAtomically(file: string, content: string | Uint8Array, mode = 0o666): void {
  const folder = path.dirname(file);
  const temporary = path.join(folder, `.${randomUUID()}.tmp`);
  fs.mkdirSync(folder, { recursive: true });
  try {
    fs.writeFileSync(temporary, content, { mode, flag: "wx" });
    fs.renameSync(temporary, file);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
