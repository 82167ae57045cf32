import fs from "node:fs";
import path from "node:path";
import { isTranslatable } from "../../translate.js";
import { stampOf } from "./build-info.js";
import type { Observer } from "./session.js";

/** An editor or a checkout writes in bursts. */
const SETTLING_MS = 100;

/** Runs `check` now, and again whenever a file that it read has changed, or a script has come or gone beside one. */
export async function watch(check: (observer: Observer, isFirst: boolean) => Promise<unknown>): Promise<never> {
  for (let isFirst = true; ; isFirst = false) {
    const inputs = new Inputs();
    try {
      await check(inputs, isFirst);
      await inputs.changed();
    } finally {
      inputs.close();
    }
  }
}

/** What one check has read. Each is watched from before it is read, so no edit is missed. */
class Inputs implements Observer {
  private readonly stamps = new Map<string, string>();
  private readonly listings = new Map<string, string>();
  private readonly watchers: fs.FSWatcher[] = [];
  private timer?: NodeJS.Timeout;
  private onSettled = () => {};

  file(name: string): void {
    this.folder(path.dirname(name));
    if (!this.stamps.has(name)) this.stamps.set(name, stampOf(name));
  }

  folder(name: string): void {
    // TypeScript writes paths with forward slashes on every system.
    name = path.resolve(name);
    if (this.listings.has(name) || !fs.existsSync(name)) return;
    const watcher = fs.watch(name, () => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.onSettled(), SETTLING_MS);
    });
    // A folder that is removed is a change like any other.
    this.watchers.push(watcher.on("error", () => this.onSettled()));
    this.listings.set(name, listingOf(name));
    // A package that was missing may be installed.
    if (path.basename(name) !== "node_modules") this.folder(path.join(name, "node_modules"));
  }

  /** What the check itself writes is no change. */
  output(name: string): void {
    const folder = path.resolve(name, "..");
    if (this.listings.has(folder)) this.listings.set(folder, listingOf(folder));
    else if (folder !== name) this.output(folder);
  }

  changed(): Promise<void> {
    return new Promise((resolve) => {
      this.onSettled = () => {
        const isEdited = [...this.stamps].some(([name, stamp]) => stampOf(name) !== stamp);
        if (isEdited || [...this.listings].some(([name, listing]) => listingOf(name) !== listing)) resolve();
      };
      // An edit may have come during the check.
      this.onSettled();
    });
  }

  close(): void {
    clearTimeout(this.timer);
    for (const watcher of this.watchers) watcher.close();
  }
}

/** The entries of a folder that could become part of a program. */
function listingOf(folder: string): string {
  if (!fs.existsSync(folder)) return "";
  const entries = fs.readdirSync(folder, { withFileTypes: true });
  const matters = (entry: fs.Dirent) => !entry.isFile() || isTranslatable(entry.name) || entry.name.endsWith(".json");
  return entries.flatMap((entry) => (matters(entry) && !entry.name.startsWith(".") ? entry.name : [])).join("/");
}
