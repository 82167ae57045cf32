import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { stampOf, statOf } from "../file-system.js";
import { Project } from "../project/project.js";
import type { Builder, Outcome } from "./builder.js";
import { listSources } from "./layout.js";
import { report } from "./report.js";

const SHORTEST_PAUSE_MS = 150;
const SHORTEST_RETRY_MS = 2000;
/** Looking and retrying each take at most this share of the time. */
const DUTY = 0.1;

interface Snapshot {
  time: number;
  /** Which sources there are, and the configuration around them. A change here can reach any file. */
  shape: string;
  stamps: Map<string, string>;
}

/**
 * Builds after each change, for ever. It polls: unlike file events, that survives a folder that is deleted and made
 * again, an editor that saves by renaming, and a mounted volume.
 */
export async function watch(builder: Builder): Promise<never> {
  let before: Snapshot | undefined;
  let last: Outcome | undefined;
  let retryAt = Infinity;
  for (;;) {
    const now = takeSnapshot(builder);
    const pause = Math.max(SHORTEST_PAUSE_MS, (Date.now() - now.time) / DUTY);
    const changed = before?.shape === now.shape ? changedFiles(before, now) : undefined;
    const isRetry = changed?.size === 0;
    before = now;
    if (!isRetry || now.time >= retryAt) {
      const outcome = await builder.build(changed);
      if (!isRetry || outcome.errors.join() !== last?.errors.join()) {
        report(outcome, builder.layout);
        console.log("Watching for changes.");
      }
      last = outcome;
      // A file that failed does not say what it depends on, so only trying again shows that the cause is gone.
      const wait = Math.max(SHORTEST_RETRY_MS, (Date.now() - now.time) / DUTY);
      retryAt = outcome.errors.length > 0 ? Date.now() + wait : Infinity;
    }
    await setTimeout(pause);
  }
}

function takeSnapshot({ layout, built }: Builder): Snapshot {
  const time = Date.now();
  const { files } = listSources(layout);
  const project = new Project();
  const folders = [...new Set(files.map((file) => path.dirname(file)))];
  const dataFiles = [...built.values()].flatMap((file) => file.dataFiles);
  return {
    time,
    shape: JSON.stringify([files, folders.map((folder) => project.stamp(folder))]),
    stamps: new Map([...files, ...dataFiles].map((file) => [file, stampOf(file)])),
  };
}

function changedFiles(before: Snapshot, now: Snapshot): Set<string> {
  const hasChanged = (file: string) =>
    before.stamps.has(file)
      ? before.stamps.get(file) !== now.stamps.get(file)
      : (statOf(file)?.ctimeMs ?? 0) >= before.time; // A data file that the last build was the first to read.
  return new Set([...now.stamps.keys()].filter(hasChanged));
}
