/**
 * Lets a subclass put its private fields on an object that exists already. It is no class, as one that is compiled to
 * ES5 refuses an instance that does not inherit from it.
 */
const Adopter = function (adopted?: object) {
  return adopted;
} as unknown as new (adopted?: object) => object;

/**
 * A record, or with `tuple` that object made a tuple. Private fields are the brand: they cannot be forged, and no
 * listing of keys shows them.
 */
export class Interned extends Adopter {
  [key: string]: unknown;

  /** What it adds to the hash of a value that holds it. Positive for a record and negative for a tuple. */
  readonly #hash: number;
  readonly #size: number;

  constructor(hash: number, size: number, tuple?: object) {
    super(tuple);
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

// A record inherits no string key.
Reflect.deleteProperty(Interned.prototype, "constructor");
Object.setPrototypeOf(Interned.prototype, null);

/** Compiled to ES5 by Babel, as Metro may do, `new Interned` needs that `constructor`. This class has one to lend. */
class WithConstructor extends Interned {}
const needsConstructor = (() => {
  try {
    new Interned(1, 0);
    return false;
  } catch {
    return true;
  }
})();

/** A new record with no fields yet, or `tuple` made a tuple. */
export function createInstance(hash: number, size: number, tuple?: object): Interned {
  if (needsConstructor) return new WithConstructor(hash, size, tuple ?? Object.create(Interned.prototype));
  return new Interned(hash, size, tuple);
}

export type RecordInstance = Interned;
export type TupleInstance = Interned & { readonly length: number; [index: number]: unknown };

export const TUPLE_PROTOTYPE: object = Object.defineProperty(Object.create(null), "length", {
  get(this: Interned): number {
    return Interned.sizeOf(this);
  },
  configurable: true,
});

export function isRecord(value: unknown): value is RecordInstance {
  return Interned.signOf(value) > 0;
}

export function isTuple(value: unknown): value is TupleInstance {
  return Interned.signOf(value) < 0;
}
