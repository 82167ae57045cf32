import { copyProperties } from "../copy-properties.js";
import { Record, RECORD_FUNCTIONS, Tuple, TUPLE_FUNCTIONS } from "./constructors.js";
import { Interned, TUPLE_PROTOTYPE, isRecord, isTuple } from "./instances.js";
import { type Draft, internRecord, internStringKeys, internTuple } from "./intern.js";
import { KIND, type Kind } from "./kind.js";
import { itemsOf, tupleMethods } from "./tuple-methods.js";

type Inspect = (value: object, options: object) => string;

/** Completes the prototypes and the two functions. Only the first copy of this package in a realm does so. */
export function createRuntime(): object {
  const records: Kind<Draft> = {
    name: "record",
    has: isRecord,
    open: copyProperties,
    close: internStringKeys,
  };
  const tuples: Kind<unknown[]> = {
    name: "tuple",
    has: isTuple,
    open: itemsOf,
    close: internTuple,
    emptyRecord: () => internStringKeys({}),
  };

  define(Interned.prototype, { [Symbol.toPrimitive]: () => "[object Record]" });
  define(TUPLE_PROTOTYPE, { ...tupleMethods, constructor: Tuple, [Symbol.isConcatSpreadable]: true });
  link(Record, Interned.prototype, records);
  link(Tuple, TUPLE_PROTOTYPE, tuples);
  // A key added here would appear in every record. Tuples stay open to new methods, as arrays do.
  Object.freeze(Interned.prototype);

  define(Record, RECORD_FUNCTIONS);
  define(Tuple, TUPLE_FUNCTIONS);
  return Object.freeze({ record: internRecord, namedRecord: internStringKeys, tuple: internTuple, Record, Tuple });
}

/** Ties a function to its values' prototype, and gives that what records and tuples both have. */
function link(type: { name: string }, prototype: object, kind: Kind): void {
  Object.defineProperty(type, "prototype", { value: prototype, writable: true });
  define(type, { [Symbol.hasInstance]: kind.has });
  define(prototype, {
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
