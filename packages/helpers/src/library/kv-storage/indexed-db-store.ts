import { kindOf } from "../kind-of.js";
import type { StoredKey } from "./keys.js";
import type { Store } from "./store.js";

// The layout of the KV Storage draft, so that other implementations of it read the same data.
const PREFIX = "kv-storage:";
const OBJECT_STORE = "store";
const VERSION = 1;

export class IndexedDbStore implements Store {
  readonly #name: string;
  #connection: IDBDatabase | undefined;

  constructor(area: string) {
    this.#name = PREFIX + area;
  }

  /** A browser's own classes say for themselves whether they can be cloned. */
  keepsHostObject(this: void, object: object): boolean {
    try {
      return kindOf(object) !== "Object" && kindOf(structuredClone(object)) === kindOf(object);
    } catch {
      return false;
    }
  }

  read(key: StoredKey): Promise<unknown> {
    return this.#transact("readonly", (entries) => entries.get(key));
  }

  prepareWrite(key: StoredKey, value: unknown): () => Promise<void> {
    const copy = structuredClone(value);
    return async () => void (await this.#transact("readwrite", (entries) => entries.put(copy, key)));
  }

  remove(key: StoredKey): Promise<void> {
    return this.#transact("readwrite", (entries) => entries.delete(key));
  }

  /** Deletes the database, which also mends one that other code has given another layout. */
  async clear(): Promise<void> {
    this.#disconnect();
    await resultOf(indexedDB.deleteDatabase(this.#name));
  }

  async keyAfter(previous: StoredKey | undefined): Promise<StoredKey | undefined> {
    const range = IDBKeyRange.lowerBound(previous ?? -Infinity, previous !== undefined);
    return (await this.#transact("readonly", (entries) => entries.getKey(range))) as StoredKey | undefined;
  }

  async #transact<Result>(
    mode: IDBTransactionMode,
    ask: (entries: IDBObjectStore) => IDBRequest<Result>,
  ): Promise<Result> {
    this.#connection ??= await this.#connect();
    // Without strict durability, a transaction completes before its data is on the disk.
    const transaction = this.#connection.transaction(OBJECT_STORE, mode, { durability: "strict" });
    const request = ask(transaction.objectStore(OBJECT_STORE));
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  }

  async #connect(): Promise<IDBDatabase> {
    const request = indexedDB.open(this.#name, VERSION);
    request.onupgradeneeded = () => request.result.createObjectStore(OBJECT_STORE);
    const connection = await resultOf(request);
    if (!connection.objectStoreNames.contains(OBJECT_STORE)) {
      connection.close();
      throw new DOMException(
        `The database "${this.#name}" has another layout. clear() resets it.`,
        "InvalidStateError",
      );
    }
    // An open connection would block another tab's clear().
    connection.onversionchange = connection.onclose = () => this.#disconnect();
    return connection;
  }

  #disconnect(): void {
    this.#connection?.close();
    this.#connection = undefined;
  }
}

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
