import type { Project } from "../project.js";
import { decodeLink } from "../share-link.js";
import { DEMOS, draftEntry, editsAt, type Entry, linkEntry, listEntries, storeEdits } from "./entries.js";
import { showMenu } from "./menu.js";
import { hideNotice, showNotice, withdrawUndo } from "./notice.js";
import { load, store } from "./storage.js";

const LAST_OPEN = "last-open";

/** Which entry is open. Each has its own stored edits, so opening one never costs what was typed in another. */
export class Navigation {
  #entry: Entry | undefined;

  constructor(private readonly onOpen: (project: Project, mayRun: boolean) => void) {}

  /** Opens what the address names. If that fails, what is open stays open. */
  async follow(): Promise<void> {
    const address = location.hash.slice(1);
    const listed = (wanted: string | undefined): Entry | undefined =>
      listEntries().find((entry) => entry.address === wanted);
    const last = listed(load(LAST_OPEN)) ?? DEMOS[0]!;
    try {
      const entry = address === "" ? last : (listed(address) ?? linkEntry(address, await decodeLink(address)));
      if (address === location.hash.slice(1)) this.#open(entry);
    } catch (error) {
      if (this.#entry) this.#enter(this.#entry);
      else this.#open(last);
      showNotice(`${(error as Error).message} Your own code is as you left it.`);
    }
  }

  keepEdit(project: Project): void {
    // A link always opens as it was shared, so its edits go on under an address of their own.
    const entry = this.#entry!.kind === "link" ? draftEntry(project, Date.now()) : this.#entry!;
    withdrawUndo();
    if (!storeEdits(entry, project)) showNotice("This browser will not store your edits. Use Share to keep them.");
    this.#enter(entry);
  }

  discardEdits(project: Project): void {
    const entry = this.#entry!;
    store(entry.address, undefined);
    this.#open(entry.kind === "demo" ? entry : DEMOS[0]!);
    showNotice("Your edits were discarded.", () => {
      storeEdits(entry, project);
      this.#open(entry);
    });
  }

  #open(entry: Entry): void {
    hideNotice();
    this.#enter(entry);
    // A draft began as a link, and an edit is no consent to run it.
    this.onOpen(editsAt(entry.address) ?? entry.original, entry.kind === "demo");
  }

  #enter(entry: Entry): void {
    this.#entry = entry;
    if (location.hash !== `#${entry.address}`) history.replaceState(null, "", `#${entry.address}`);
    if (entry.kind !== "link") store(LAST_OPEN, entry.address);
    showMenu(entry);
  }
}
