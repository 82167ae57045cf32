import { tokensOf } from "./tokens.js";

/* eslint-disable @typescript-eslint/no-explicit-any -- As `JSON.parse` is typed, so that this can take its place. */
type Reviver = (this: any, key: string, value: any, context: { source?: string }) => unknown;
type Parse = (text: string, reviver?: Reviver) => any;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** A value as it was parsed, before a reviver could change it. A primitive has a source, and a container members. */
interface Parsed {
  value: unknown;
  source?: string;
  members?: Map<string, Parsed>;
}

// Taken once, so that a program may install `parse` on `JSON`.
const engineParse = JSON.parse;

const parse: Parse = (text, reviver) => {
  const source = `${text}`;
  // The engine finds the faults, so that the errors are its own.
  const value: unknown = engineParse(source);
  if (typeof reviver !== "function") return value;
  const root = readSources(source);
  return revive(root.value as object, "", root, reviver);
};

/** Parses valid JSON into a holder, under the key `""`. */
function readSources(text: string): Parsed {
  const open: Parsed[] = [{ value: {}, members: new Map() }];
  let key = "";
  for (const { source, isKey } of tokensOf(text)) {
    if (isKey) key = engineParse(source);
    else if (source === "}" || source === "]") open.pop();
    else {
      const { value: holder, members } = open.at(-1)!;
      const parsed: Parsed =
        source === "{" || source === "["
          ? { value: source === "{" ? {} : [], members: new Map() }
          : { value: engineParse(source), source };
      if (Array.isArray(holder)) key = String(holder.length);
      define(holder as object, key, parsed.value);
      members!.set(key, parsed);
      if (parsed.members) open.push(parsed);
    }
  }
  return open[0]!;
}

function revive(holder: object, key: string, parsedHolder: Parsed | undefined, reviver: Reviver): unknown {
  const value: unknown = Reflect.get(holder, key);
  const original = parsedHolder?.members?.get(key);
  // What the reviver has put here ahead of its turn has no source.
  const parsed = Object.is(original?.value, value) ? original : undefined;
  if (Object(value) === value) {
    const container = value as object;
    const keys = Array.isArray(container)
      ? Array.from({ length: container.length }, (_, index) => String(index))
      : Object.keys(container);
    for (const member of keys) {
      const revived = revive(container, member, parsed, reviver);
      if (revived === undefined) Reflect.deleteProperty(container, member);
      else define(container, member, revived);
    }
  }
  return reviver.call(holder, key, value, parsed?.source === undefined ? {} : { source: parsed.source });
}

function define(holder: object, key: string, value: unknown): void {
  Reflect.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
}

/** As `JSON.parse`, where the reviver's third argument has the `source` text of each primitive. */
const chosen = "rawJSON" in JSON ? (engineParse as Parse) : parse;
export { chosen as parse };
