/** Private fields are the brand: they cannot be forged, and no listing of keys shows them. */
export class Interned {
  /** Positive for a record and negative for a tuple. */
  readonly #hash: number;
  readonly #size: number;

  constructor(hash: number, size: number) {
    this.#hash = hash;
    this.#size = size;
  }

  /** 1 for a record, -1 for a tuple, and 0 for anything else. */
  static signOf(value: unknown): number {
    return typeof value === "object" && value !== null && #hash in value ? Math.sign(value.#hash) : 0;
  }

  /** For objects that are almost always records or tuples: V8 makes a read far quicker than `#hash in value`. */
  static hashOf(value: object): number | undefined {
    try {
      return (value as Interned).#hash;
    } catch {
      return undefined;
    }
  }

  static sizeOf(value: Interned): number {
    try {
      return value.#size;
    } catch {
      // Jest prints a diff from clones, which have the items but no private fields.
      return Object.keys(value).length;
    }
  }
}

export class RecordInstance extends Interned {
  [key: string]: unknown;
}

export class TupleInstance extends Interned {
  [index: number]: unknown;

  get length(): number {
    return Interned.sizeOf(this);
  }
}

export function isRecord(value: unknown): value is RecordInstance {
  return Interned.signOf(value) > 0;
}

export function isTuple(value: unknown): value is TupleInstance {
  return Interned.signOf(value) < 0;
}
