import { type Immutable, Record, Tuple } from "../../records/index.js";
import { kindOf } from "../kind-of.js";

const MARK = "demerara/immutables";

/**
 * A structured clone turns a record or tuple into a plain object, but keeps each object's identity. So a value that
 * holds some is stored with lists of them, by which they are found and rebuilt.
 */
interface Envelope {
  [MARK]: 1;
  value: unknown;
  records: Set<object>;
  tuples: Set<object>;
}

/** What to store for `value`: the value itself wherever that is enough. */
export function pack(value: unknown): unknown {
  const objects = [...objectsIn(value)];
  const records = new Set(objects.filter((object) => Record.isRecord(object)));
  const tuples = new Set(objects.filter((object) => Tuple.isTuple(object)));
  if (records.size + tuples.size === 0 && !isEnvelope(value)) return value;
  return { [MARK]: 1, value, records, tuples } satisfies Envelope;
}

/** The value that `pack` was given, from a clone of its result. */
export function unpack(stored: unknown): unknown {
  if (!isEnvelope(stored)) return stored;
  if (stored[MARK] !== 1) throw new Error("This value was stored by a later release of @demerara/helpers.");

  const rebuilt = new Map<unknown, Immutable>();
  const isImmutable = (value: unknown): value is object =>
    stored.records.has(value as object) || stored.tuples.has(value as object);
  const revive = (value: unknown): Immutable => {
    if (!isImmutable(value)) return value as Immutable;
    if (!rebuilt.has(value)) {
      const entries = Object.entries(value).map(([key, member]) => [key, revive(member)] as const);
      rebuilt.set(
        value,
        stored.tuples.has(value) ? Tuple.from(entries, ([, item]) => item) : Record.fromEntries(entries),
      );
    }
    return rebuilt.get(value);
  };
  for (const object of objectsIn(stored.value)) if (!isImmutable(object)) replaceMembers(object, revive);
  return revive(stored.value);
}

/** Every object that `root` holds, itself too. No getter runs. */
export function objectsIn(root: unknown): Set<object> {
  const found = new Set<object>();
  const add = (value: unknown): unknown => typeof value === "object" && value !== null && found.add(value);
  add(root);
  for (const object of found) {
    if (isMap(object) || isSet(object)) for (const entry of object.entries()) entry.forEach(add);
    else for (const key of dataKeysOf(object)) add(Reflect.get(object, key));
  }
  return found;
}

function replaceMembers(object: object, replace: (member: unknown) => unknown): void {
  if (isMap(object) || isSet(object)) {
    const entries = [...object.entries()];
    object.clear();
    for (const [key, value] of entries) {
      if (isMap(object)) object.set(replace(key), replace(value));
      else object.add(replace(value));
    }
  } else {
    for (const key of dataKeysOf(object)) Reflect.set(object, key, replace(Reflect.get(object, key)));
  }
}

function dataKeysOf(object: object): string[] {
  if (ArrayBuffer.isView(object)) return [];
  const keys = kindOf(object) === "Error" ? Object.getOwnPropertyNames(object) : Object.keys(object);
  return keys.filter((key) => "value" in Object.getOwnPropertyDescriptor(object, key)!);
}

const isMap = (object: object): object is Map<unknown, unknown> => kindOf(object) === "Map";
const isSet = (object: object): object is Set<unknown> => kindOf(object) === "Set";
const isEnvelope = (value: unknown): value is Envelope => Object.hasOwn(Object(value), MARK);
