import demos from "generated:demos";
import { DEFAULT_OPTIONS, parseProject, type Project } from "../project.js";
import { load, store, storedKeys } from "./storage.js";

/** Something that can be opened: a demo, a shared link, or the draft that an edit of a link has become. */
export interface Entry {
  kind: "demo" | "link" | "draft";
  /** Its fragment, and the key under which its edits are stored. */
  address: string;
  group: string;
  title: string;
  point: string;
  /** Before any edit. */
  original: Project;
}

export const DEMOS: readonly Entry[] = demos.map(({ id, files, options, ...words }) => ({
  ...words,
  kind: "demo",
  address: `demo=${id}`,
  original: { files, options: { ...DEFAULT_OPTIONS, ...options } },
}));

export function linkEntry(address: string, original: Project): Entry {
  const point = "Someone shared this code. Your own edits of other demos and drafts are as you left them.";
  return { kind: "link", address, group: "Shared", title: "Shared code", point, original };
}

export function draftEntry(original: Project, created: number): Entry {
  const date = new Date(created).toLocaleString(undefined, { dateStyle: "short", timeStyle: "short" });
  const point = "Your edits of a shared link. They are kept in this browser.";
  return { kind: "draft", address: `draft=${created}`, group: "Your drafts", title: date, point, original };
}

/** The demos, then the drafts from the oldest. */
export function listEntries(): Entry[] {
  const drafts = storedKeys()
    .sort()
    .flatMap((key) => {
      const created = /^draft=(\d+)$/.exec(key)?.[1];
      const project = created && editsAt(key);
      return project ? [draftEntry(project, Number(created))] : [];
    });
  return [...DEMOS, ...drafts];
}

export function editsAt(address: string): Project | undefined {
  try {
    return parseProject(load(address) ?? "");
  } catch {
    return undefined;
  }
}

/** Says whether the browser took them. A demo that is as it was has none, and so follows later versions of itself. */
export function storeEdits({ kind, address, original }: Entry, project: Project): boolean {
  const json = JSON.stringify(project);
  return store(address, kind === "demo" && json === JSON.stringify(original) ? undefined : json);
}
