import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { encode } from "./encoding.js";
import type { Change } from "./plan.js";
import { shown } from "./sources.js";

/**
 * Writes every change or none, and gives the error if it is none. All are written beside their files first, so that a
 * full disk shows before any source is touched, and a source is never seen half written.
 */
export function writeAll(changes: readonly Change[]): string[] {
  const temporaries = new Map(
    changes.map((change) => [change, path.join(path.dirname(change.file), `.${randomUUID()}.tmp`)]),
  );
  const replaced: Change[] = [];
  let current: Change | undefined;
  try {
    for (current of changes) prepare(current, temporaries.get(current)!);
    for (current of changes) {
      fs.renameSync(temporaries.get(current)!, current.file);
      replaced.push(current);
    }
    return [];
  } catch (error) {
    for (const temporary of temporaries.values()) fs.rmSync(temporary, { force: true });
    for (const { file, bytes } of replaced) {
      if (bytes) fs.writeFileSync(file, bytes);
      else fs.rmSync(file);
    }
    return [`${shown(current!.file)}: The file cannot be written: ${(error as Error).message}`];
  }
}

function prepare({ file, bytes, after }: Change, temporary: string): void {
  const now = fs.existsSync(file) ? fs.readFileSync(file) : undefined;
  if (now && bytes ? !now.equals(bytes) : now !== bytes) throw new Error("it changed while the command ran.");
  fs.writeFileSync(temporary, encode(after, bytes), { flag: "wx" });
  if (bytes) fs.chmodSync(temporary, fs.statSync(file).mode);
}
