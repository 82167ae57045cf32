// Takes the place of the module-attributes plugin's files.js, so that the tabs are its disk.
import type { Tab } from "../project.js";

const disk = new Map<string, string>();

export function mountTabs(tabs: readonly Tab[]): void {
  disk.clear();
  for (const { name, text } of tabs) disk.set(`/${name}`, text);
}

export function resolveFile(specifier: string): string | undefined {
  return /^\.\.?\//.test(specifier) ? specifier.replace(/^\.\//, "/") : undefined;
}

export function readFile(file: string): Uint8Array {
  const text = disk.get(file);
  if (text === undefined) throw Object.assign(new Error("no tab has that name"), { code: "ENOENT" });
  return new TextEncoder().encode(text);
}

export function placeOf(file: string): string {
  return file;
}
