import { describe } from "./errors.js";
import { Interned, TUPLE_PROTOTYPE, isRecord, isTuple } from "./instances.js";
import { type Draft, internRecord, internStringKeys, internTuple } from "./intern.js";
import { KIND, type Kind } from "./kind.js";
import { itemsOf, tupleMethods } from "./tuple-methods.js";

type Inspect = (value: object, options: object) => string;

// Methods, so that `new` throws and a minifier leaves their names alone.
const { Record, Tuple } = {
  Record(object: unknown): object {
    if (Object(object) !== object) throw new TypeError(`Record() takes an object, but found ${describe(object)}.`);
    return isRecord(object) ? object : internRecord({ ...(object as object) });
  },
  Tuple(...items: unknown[]): object {
    return internTuple(items);
  },
};

/** Completes the prototypes and the two functions. Only the first copy of this package in a realm does so. */
export function createRuntime(): object {
  const records: Kind<Draft> = {
    name: "record",
    has: isRecord,
    open: (value) => ({ ...value }),
    close: internStringKeys,
  };
  const tuples: Kind<unknown[]> = {
    name: "tuple",
    has: isTuple,
    open: itemsOf,
    close: internTuple,
    emptyRecord: () => internStringKeys({}),
  };

  Reflect.deleteProperty(Interned.prototype, "constructor");
  define(Interned.prototype, { [Symbol.toPrimitive]: () => "[object Record]" });
  define(TUPLE_PROTOTYPE, { ...tupleMethods, constructor: Tuple, [Symbol.isConcatSpreadable]: true });
  link(Record, Interned.prototype, records);
  link(Tuple, TUPLE_PROTOTYPE, tuples);
  // A key added here would appear in every record. Tuples stay open to new methods, as arrays do.
  Object.freeze(Interned.prototype);

  define(Record, {
    isRecord,
    fromEntries: (entries: Iterable<[string, unknown]>) => internRecord(Object.fromEntries(entries)),
  });
  define(Tuple, {
    isTuple,
    of: (...items: unknown[]) => internTuple(items),
    from: (...parameters: [Iterable<unknown>]) => internTuple(Array.from(...parameters)),
  });
  return Object.freeze({ record: internRecord, namedRecord: internStringKeys, tuple: internTuple, Record, Tuple });
}

/** Ties a function to its values' prototype, and gives that what records and tuples both have. */
function link(type: { name: string }, prototype: object, kind: Kind): void {
  define(type, { prototype, [Symbol.hasInstance]: kind.has });
  define(Object.setPrototypeOf(prototype, null), {
    [KIND]: Object.freeze(kind),
    [Symbol.toStringTag]: type.name,
    [Symbol.for("nodejs.util.inspect.custom")](this: object, depth: number | null, options: object, inspect: Inspect) {
      return depth !== null && depth < 0 ? `[${type.name}]` : `#${inspect(kind.open(this), { ...options, depth })}`;
    },
  });
}

/** Adds members as built-ins have them: not enumerable. */
function define(target: object, members: { [key: string | symbol]: unknown }): void {
  for (const key of Reflect.ownKeys(members)) {
    Object.defineProperty(target, key, { value: members[key], writable: true, configurable: true });
  }
}
