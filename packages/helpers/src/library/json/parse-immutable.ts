import { type Immutable, Record, Tuple } from "../../records/index.js";
import { kindOf } from "../kind-of.js";

type Reviver = (key: string, value: Immutable, context?: { source?: string }) => Immutable;

/** As `JSON.parse`, but objects become records and arrays tuples. The reviver sees and returns immutable values. */
export function parseImmutable(text: string, reviver?: Reviver): Immutable {
  // JSON.parse revives from the leaves up, so the members of each container are immutable already.
  return JSON.parse(text, function (this: unknown, key: string, parsed: unknown, ...context: []) {
    const value = isMutable(parsed) ? toImmutable(parsed) : (parsed as Immutable);
    if (typeof reviver !== "function") return value;

    const revived = reviver.call(this, key, value, ...context);
    if (!isMutable(revived)) return revived;
    throw new TypeError(
      `parseImmutable: the reviver must return a primitive, record or tuple, but gave ${kindOf(revived)} for "${key}".`,
    );
  });
}

function isMutable(value: unknown): boolean {
  return Object(value) === value && !Record.isRecord(value) && !Tuple.isTuple(value);
}

function toImmutable(container: unknown): Immutable {
  return Array.isArray(container) ? Tuple.from(container) : Record(container as { [key: string]: Immutable });
}
