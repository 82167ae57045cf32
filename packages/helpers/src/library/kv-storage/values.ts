import { type Immutable, Record, Tuple } from "../../records/index.js";
import { type Contents, fill, isDeeperThan, takeApart } from "./graph.js";
import { type KeepsHostObject, lossIn } from "./loss.js";

const MARK = "demerara/immutables";

/** Engines recurse to write and to read, and can write what they cannot read. All of them manage this depth. */
const MOST_LEVELS = 256;

/**
 * A structured clone turns a record or tuple into a plain object, but keeps each object's identity. So a value that
 * holds some is stored with lists of them, by which they are found and rebuilt.
 */
interface Nested {
  [MARK]: 1;
  value: unknown;
  records: Set<object>;
  tuples: Set<object>;
}

/** The same with every object empty, and its members beside it, so that the engine sees no depth. */
interface Flat extends Omit<Nested, typeof MARK> {
  [MARK]: 2;
  contents: Contents;
}

/** What to store for `value`: a plain copy wherever that is enough. Throws if it would not read back whole. */
export function pack(value: unknown, keepsHostObject: KeepsHostObject): unknown {
  const graph = takeApart(value, (part) => lossIn(part, keepsHostObject));
  const { root, contents, shells } = graph;
  const [records, tuples] = [new Set<object>(), new Set<object>()];
  for (const [original, shell] of shells) {
    if (Record.isRecord(original)) records.add(shell);
    else if (Tuple.isTuple(original)) tuples.add(shell);
  }

  // Some engines drop an error's cause, and some cannot read one that leads back to the error.
  const hasCause = [...contents.keys()].some((shell) => shell instanceof Error);
  if (hasCause || isDeeperThan(MOST_LEVELS, graph)) {
    return { [MARK]: 2, value: root, records, tuples, contents } satisfies Flat;
  }
  fill(contents);
  if (records.size + tuples.size === 0 && !isEnvelope(root)) return root;
  return { [MARK]: 1, value: root, records, tuples } satisfies Nested;
}

/** The value that `pack` was given, from a clone of its result. */
export function unpack(clone: unknown): unknown {
  const stored = inThisRealm(clone);
  if (!isEnvelope(stored)) return stored;
  if (stored[MARK] === 1) return rebuild(flatten(stored));
  if (stored[MARK] === 2) return rebuild(stored);
  throw new Error("This value was stored by a later release of @demerara/helpers.");
}

/** Node's deserializer makes objects of the main realm, where a test under Jest runs in another. */
function inThisRealm(value: unknown): unknown {
  if (typeof value !== "object" || value instanceof Object) return value;
  const { root, contents } = takeApart(value);
  fill(contents);
  return root;
}

function flatten({ value, records, tuples }: Nested): Flat {
  const { root, contents, shells } = takeApart(value);
  const shellsOf = (objects: Set<object>) => new Set([...objects].map((object) => shells.get(object)!));
  return { [MARK]: 2, value: root, records: shellsOf(records), tuples: shellsOf(tuples), contents };
}

function rebuild({ value, records, tuples, contents }: Flat): unknown {
  const rebuilt = new Map<unknown, Immutable>();
  const revive = (part: unknown): Immutable => rebuilt.get(part) ?? (part as Immutable);

  // Records and tuples have no cycles, so each can wait until its members are made.
  const pending = [...records, ...tuples];
  for (let shell; (shell = pending.at(-1));) {
    const members = contents.get(shell) ?? [];
    const waiting = pending.length;
    for (const [, part] of members) if (Object(part) === part && !rebuilt.has(part)) pending.push(part as object);
    if (pending.length > waiting) continue;
    pending.pop();
    if (rebuilt.has(shell)) continue;
    const entries = members.map(([key, part]) => [key as string, revive(part)] as const);
    rebuilt.set(shell, tuples.has(shell) ? Tuple.from(entries, ([, item]) => item) : Record.fromEntries(entries));
    contents.delete(shell);
  }
  fill(contents, revive);
  return revive(value);
}

const isEnvelope = (value: unknown): value is Nested | Flat => Object.hasOwn(Object(value), MARK);
