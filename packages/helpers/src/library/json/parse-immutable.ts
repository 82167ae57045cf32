import { type Immutable, Record, Tuple } from "../../records/index.js";
import { kindOf } from "../kind-of.js";
import { parse } from "./parse.js";

type Reviver = (this: void, key: string, value: Immutable, context: { source?: string }) => Immutable;

/** As `JSON.parse`, but objects become records and arrays tuples. The reviver sees and returns immutable values. */
export function parseImmutable(text: string, reviver?: Reviver): Immutable {
  // Reviving goes from the leaves up, so the members of each container are immutable already.
  if (typeof reviver !== "function") return JSON.parse(text, (_key, parsed) => toImmutable(parsed));
  return parse(text, (key, parsed, context) => {
    // The holder is still mutable, so the reviver does not get it as `this`.
    const revived = reviver(key, toImmutable(parsed), context);
    if (!isMutable(revived)) return revived;
    throw new TypeError(
      `parseImmutable: the reviver must return a primitive, record or tuple, but gave ${kindOf(revived)} for "${key}".`,
    );
  });
}

function isMutable(value: unknown): boolean {
  return Object(value) === value && !Record.isRecord(value) && !Tuple.isTuple(value);
}

function toImmutable(parsed: unknown): Immutable {
  if (!isMutable(parsed)) return parsed as Immutable;
  return Array.isArray(parsed) ? Tuple.from(parsed) : Record(parsed as { [key: string]: Immutable });
}
