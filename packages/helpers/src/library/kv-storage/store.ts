import type { StoredKey } from "./keys.js";
import type { KeepsHostObject } from "./loss.js";

/** Where one area's entries are kept. Its caller waits for each operation before it starts the next. */
export interface Store {
  readonly keepsHostObject: KeepsHostObject;
  read(key: StoredKey): Promise<unknown>;
  /** Copies `value` at once, and gives the operation that writes the copy. */
  prepareWrite(key: StoredKey, value: unknown): () => Promise<void>;
  remove(key: StoredKey): Promise<void>;
  clear(): Promise<void>;
  /** The lowest key above `previous`, or the lowest of all. */
  keyAfter(previous: StoredKey | undefined): Promise<StoredKey | undefined>;
}
