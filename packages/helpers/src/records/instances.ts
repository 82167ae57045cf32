// Private fields are the brand: they cannot be forged, and no listing of keys shows them.

export class RecordInstance {
  [key: string]: unknown;
  readonly #hash: number;
  readonly #size: number;

  constructor(hash: number, size: number) {
    this.#hash = hash;
    this.#size = size;
  }

  /** The hash of a record, which is never 0, and 0 for any other object. */
  static hashOf(value: object): number {
    return #hash in value ? value.#hash : 0;
  }

  static sizeOf(record: RecordInstance): number {
    return record.#size;
  }
}

export class TupleInstance {
  [index: number]: unknown;
  readonly #hash: number;
  readonly #length: number;

  constructor(hash: number, length: number) {
    this.#hash = hash;
    this.#length = length;
  }

  /** The hash of a tuple, which is never 0, and 0 for any other object. */
  static hashOf(value: object): number {
    return #hash in value ? value.#hash : 0;
  }

  get length(): number {
    // Jest prints a diff from clones, which have the items but no private fields.
    return #length in this ? this.#length : Object.keys(this).length;
  }
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function isRecord(value: unknown): value is RecordInstance {
  return isObject(value) && RecordInstance.hashOf(value) !== 0;
}

export function isTuple(value: unknown): value is TupleInstance {
  return isObject(value) && TupleInstance.hashOf(value) !== 0;
}
