// Nothing here recurses on a value's depth, so a list of any length is safe.
import { type Member, shapeOf } from "./shapes.js";

/** The members of each shell that has some. Where a member is an object, it is a shell too. */
export type Contents = Map<object, Member[]>;

/** A copy of a value in this realm, with each object still an empty shell. */
export interface Graph {
  root: unknown;
  contents: Contents;
  /** The shell of each original object. */
  shells: Map<object, object>;
}

interface Place {
  holder: Place | undefined;
  key: unknown;
}

/** Reads each getter once. `lossIn` gives the reason, if any, to refuse a part with a `DataCloneError`. */
export function takeApart(value: unknown, lossIn?: (part: unknown) => string | undefined): Graph {
  const contents: Contents = new Map();
  const shells = new Map<object, object>();
  const pending: [members: Member[], holder: Place][] = [];

  function copy(part: unknown, holder: Place | undefined, key: unknown): unknown {
    const known = shells.get(part as object);
    if (known) return known;
    const loss = lossIn?.(part);
    if (loss) throw refusal({ holder, key }, loss);
    if (typeof part !== "object" || part === null) return part;

    const place = { holder, key };
    const shape = shapeOf(part);
    try {
      const shell = shape?.shell(part, (buffer) => copy(buffer, place, "buffer") as object) ?? part;
      const members = shape?.members?.(part);
      shells.set(part, shell);
      if (members?.length) {
        contents.set(shell, members);
        pending.push([members, place]);
      }
      return shell;
    } catch (error) {
      if (Object(error).name !== "TypeError") throw error;
      throw refusal(place, `reading it failed: ${(error as Error).message}`);
    }
  }

  const root = copy(value, undefined, "value");
  for (const [members, holder] of pending) {
    for (const member of members) {
      const [key, part] = member;
      if (typeof key !== "string") member[0] = copy(key, holder, key);
      member[1] = copy(part, holder, key);
    }
  }
  return { root, contents, shells };
}

/** Puts the members in their shells. */
export function fill(contents: Contents, replace = (part: unknown): unknown => part): void {
  for (const [shell, members] of contents) {
    const { add } = shapeOf(shell)!;
    for (const [key, part] of members) add!(shell, replace(key) as never, replace(part));
  }
}

/** Whether a serializer, which goes depth first and enters each object once, would go deeper than `limit`. */
export function isDeeperThan(limit: number, { root, contents }: Graph): boolean {
  const entered = new Set<unknown>();
  function goesPast(part: unknown, depth: number): boolean {
    const members = contents.get(part as object);
    if (!members || entered.has(part)) return false;
    entered.add(part);
    return depth > limit || members.some(([key, value]) => goesPast(key, depth + 1) || goesPast(value, depth + 1));
  }
  return goesPast(root, 1);
}

const MOST_STEPS_SHOWN = 12;

function refusal(place: Place, loss: string): DOMException {
  const steps: string[] = [];
  for (let step = place; step.holder; step = step.holder) steps.push(stepTo(step.key));
  const shown = steps.slice(0, MOST_STEPS_SHOWN).reverse().join("");
  const path = `value${steps.length > MOST_STEPS_SHOWN ? "…" : ""}${shown}`;
  return new DOMException(`Cannot store ${path}: ${loss}. Convert it to plain data first.`, "DataCloneError");
}

function stepTo(key: unknown): string {
  if (Object(key) === key) return "[…]";
  if (typeof key !== "string" || /^\d+$/.test(key)) return `[${String(key)}]`;
  return /^[\w$]+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}
