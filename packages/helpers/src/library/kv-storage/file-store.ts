import {
  fs,
  namesIn,
  path,
  removeAbandonedFiles,
  removeFiles,
  replaceFile,
  unlessMissing,
  whenFree,
} from "./durable-files.js";
import { decodeKey, decodeValue, encodeEntry, ENTRY_NAME, entryName, folderName, linesOf } from "./entry-file.js";
import { compareKeys, type StoredKey } from "./keys.js";
import type { Store } from "./store.js";

/** One file for each key, replaced in one step, so that processes share an area without locks. */
export class FileStore implements Store {
  readonly keepsHostObject = (): boolean => false;
  readonly #folderName: string;
  // Kept, so that a later change of directory does not move the area.
  readonly #workingDirectory = process.cwd();
  #swept = false;
  /** Made when an iteration starts, and told of this process's writes, so that a step does not list the folder. */
  #listing: { keys: StoredKey[]; errors: unknown[] } | undefined;

  constructor(area: string) {
    this.#folderName = folderName(area);
  }

  get #folder(): string {
    const root = process.env.DEMERARA_STORAGE_DIR || ".demerara/storage";
    return path().resolve(this.#workingDirectory, root, this.#folderName);
  }

  async read(key: StoredKey): Promise<unknown> {
    const file = this.#fileFor(key);
    const content = await unlessMissing(whenFree(() => fs().readFile(file)));
    return content && decodeValue(file, content);
  }

  prepareWrite(key: StoredKey, value: unknown): () => Promise<void> {
    const content = encodeEntry(key, value);
    return async () => {
      if (!this.#swept) await removeAbandonedFiles(this.#folder);
      this.#swept = true;
      await replaceFile(this.#fileFor(key), content);
      if (this.#listing) insertKey(this.#listing.keys, key);
    };
  }

  remove(key: StoredKey): Promise<void> {
    return removeFiles(this.#folder, [entryName(key)]);
  }

  async clear(): Promise<void> {
    await removeFiles(this.#folder, await namesIn(this.#folder, ENTRY_NAME));
    this.#listing = undefined;
  }

  async keyAfter(previous: StoredKey | undefined): Promise<StoredKey | undefined> {
    if (previous === undefined || !this.#listing) this.#listing = await listKeys(this.#folder);
    const { keys, errors } = this.#listing;
    for (let index = previous === undefined ? 0 : indexAfter(keys, previous); index < keys.length; index++) {
      if (await unlessMissing(whenFree(() => fs().stat(this.#fileFor(keys[index]!))))) return keys[index];
    }
    if (errors.length > 0) throw errors[0];
    return undefined;
  }

  #fileFor(key: StoredKey): string {
    return path().join(this.#folder, entryName(key));
  }
}

/** The keys in order, and an error for each file whose key cannot be read. */
async function listKeys(folder: string): Promise<{ keys: StoredKey[]; errors: unknown[] }> {
  const keys: StoredKey[] = [];
  const errors: unknown[] = [];
  for (const name of await namesIn(folder, ENTRY_NAME)) {
    const key = await unlessMissing(readKeyOf(path().join(folder, name))).catch((error) => void errors.push(error));
    if (key !== undefined) keys.push(key);
  }
  return { keys: keys.sort(compareKeys), errors };
}

/** Reads no further than the key, as the value may be large. */
async function readKeyOf(file: string): Promise<StoredKey> {
  const handle = await whenFree(() => fs().open(file));
  try {
    for (let size = 1024; ; size *= 8) {
      const { buffer, bytesRead } = await handle.read(Buffer.alloc(size), 0, size, 0);
      const start = buffer.subarray(0, bytesRead);
      if (bytesRead < size || linesOf(start, 2).lines.length === 2) return decodeKey(file, start);
    }
  } finally {
    await handle.close();
  }
}

function insertKey(keys: StoredKey[], key: StoredKey): void {
  const index = indexAfter(keys, key);
  if (index === 0 || compareKeys(keys[index - 1]!, key) < 0) keys.splice(index, 0, key);
}

function indexAfter(keys: StoredKey[], key: StoredKey): number {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compareKeys(keys[middle]!, key) > 0) high = middle;
    else low = middle + 1;
  }
  return low;
}
