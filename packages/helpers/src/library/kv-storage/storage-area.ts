import { FileStore } from "./file-store.js";
import { IndexedDbStore } from "./indexed-db-store.js";
import { type Key, type StoredKey, toStoredKey } from "./keys.js";
import type { Store } from "./store.js";
import { pack, unpack } from "./values.js";

/** Shared by all areas of one name, so that their operations apply in the order of the calls. */
interface Queue {
  store: Store;
  last: Promise<void>;
}

const queues = new Map<string, Queue>();
const forget = (): void => {};

/** A named set of keys and values that outlives the program. Nothing is opened until it is used. */
export class StorageArea<Value = unknown> {
  readonly #name: string;

  constructor(name: string) {
    if (name === undefined) throw new TypeError('A StorageArea needs a name, as in new StorageArea("cache").');
    this.#name = `${name}`;
  }

  /** A copy of the value under `key`, or `undefined`. */
  async get(key: Key): Promise<Value | undefined> {
    const stored = toStoredKey(key);
    return unpack(await this.#inTurn((store) => store.read(stored))) as Value | undefined;
  }

  /** Stores a whole copy of `value` for good, or rejects and keeps the old one. `undefined` deletes the key. */
  async set(key: Key, value: Value | undefined): Promise<void> {
    if (value === undefined) return this.delete(key);
    const { store } = queueFor(this.#name);
    await this.#inTurn(store.prepareWrite(toStoredKey(key), pack(value, store.keepsHostObject)));
  }

  async delete(key: Key): Promise<void> {
    const stored = toStoredKey(key);
    await this.#inTurn((store) => store.remove(stored));
  }

  async clear(): Promise<void> {
    await this.#inTurn((store) => store.clear());
  }

  /** The keys in ascending order. It is live: it sees changes to the keys that it has not reached. */
  async *keys(): AsyncGenerator<StoredKey, void, undefined> {
    let key: StoredKey | undefined;
    while ((key = await this.#inTurn((store) => store.keyAfter(key))) !== undefined) yield toStoredKey(key);
  }

  async *values(): AsyncGenerator<Value, void, undefined> {
    for await (const [, value] of this.entries()) yield value;
  }

  /** An entry that cannot be read does not hide the others: its error is thrown after the last of them. */
  async *entries(): AsyncGenerator<[StoredKey, Value], void, undefined> {
    const errors: unknown[] = [];
    for await (const key of this.keys()) {
      const value = await this.get(key).catch((error) => void errors.push(error));
      if (value !== undefined) yield [key, value];
    }
    if (errors.length > 0) throw errors[0];
  }

  [Symbol.asyncIterator](): AsyncGenerator<[StoredKey, Value], void, undefined> {
    return this.entries();
  }

  #inTurn<Result>(operation: (store: Store) => Promise<Result>): Promise<Result> {
    const queue = queueFor(this.#name);
    const result = queue.last.then(() => operation(queue.store));
    // The caller gets the value or the failure. The queue keeps neither.
    queue.last = result.then(forget, forget);
    return result;
  }
}

function queueFor(name: string): Queue {
  if (!queues.has(name)) queues.set(name, { store: openStore(name), last: Promise.resolve() });
  return queues.get(name)!;
}

function openStore(name: string): Store {
  if (globalThis.indexedDB) return new IndexedDbStore(name);
  if (typeof globalThis.process?.getBuiltinModule === "function") return new FileStore(name);
  throw new Error("std:kv-storage needs IndexedDB or Node's file system, and this host has neither.");
}
