import { type Immutable, Record, Tuple } from "../../records/index.js";
import { objectsIn, replaceMembers } from "./members.js";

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

const isEnvelope = (value: unknown): value is Envelope => Object.hasOwn(Object(value), MARK);
