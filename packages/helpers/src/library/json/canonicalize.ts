import { kindOf } from "../kind-of.js";
import { isInexactNumber } from "./inexact-number.js";
import { isRawJSON } from "./raw-json.js";

/** The way from the root to the value in hand. */
interface Trail {
  keys: (string | number)[];
  ancestors: Set<unknown>;
}

const BOXES = ["Number", "String", "Boolean", "BigInt"];

/** The canonical JSON text of `value` (RFC 8785): equal data gives equal text, fit to hash or sign. */
export function canonicalize(value: unknown): string {
  const trail: Trail = { keys: [], ancestors: new Set() };
  return write(value, trail) ?? refuse(kindOf(value), trail);
}

/** Gives nothing for what `JSON.stringify` leaves out. */
function write(original: unknown, trail: Trail): string | undefined {
  const value = toData(original, String(trail.keys.at(-1) ?? ""));
  if (isRawJSON(value)) return writeRaw(value.rawJSON, trail);
  if (typeof value === "string") return writeString(value, trail);
  if (typeof value === "bigint") refuse("a bigint", trail);
  if (typeof value === "number" && !Number.isFinite(value)) refuse(String(value), trail);
  if (typeof value === "function") return undefined;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);

  // The original is tracked, because a `toJSON` may give a new object on each turn of a cycle.
  if (trail.ancestors.has(original)) refuse("a cycle", trail);
  trail.ancestors.add(original);
  const text = Array.isArray(value) ? writeArray(value, trail) : writeObject(value, trail);
  trail.ancestors.delete(original);
  return text;
}

/** What `JSON.stringify` would write in place of `value`. A tuple becomes an array through its `toJSON`. */
function toData(value: unknown, key: string): unknown {
  const toJSON: unknown = Object(value) === value || typeof value === "bigint" ? Object(value).toJSON : undefined;
  const data: unknown = typeof toJSON === "function" ? toJSON.call(value, key) : value;
  return BOXES.includes(kindOf(data)) ? Object(data).valueOf() : data;
}

function writeRaw(source: string, trail: Trail): string | undefined {
  return isInexactNumber(source) ? refuse(`the number ${source}`, trail) : write(JSON.parse(source), trail);
}

function writeArray(items: unknown[], trail: Trail): string {
  return `[${Array.from(items, (item, index) => writeMember(item, index, trail) ?? "null").join(",")}]`;
}

function writeObject(object: object, trail: Trail): string {
  const members: string[] = [];
  // The default order is by UTF-16 code units, which is what the RFC asks for.
  for (const key of Object.keys(object).sort()) {
    const text = writeMember(Reflect.get(object, key), key, trail);
    if (text !== undefined) members.push(`${writeString(key, trail)}:${text}`);
  }
  return `{${members.join(",")}}`;
}

function writeMember(value: unknown, key: string | number, trail: Trail): string | undefined {
  trail.keys.push(key);
  const text = write(value, trail);
  trail.keys.pop();
  return text;
}

function writeString(text: string, trail: Trail): string {
  return /\p{Surrogate}/u.test(text) ? refuse("a lone surrogate", trail) : JSON.stringify(text);
}

function refuse(found: string, { keys }: Trail): never {
  const steps = keys.map((key) => (/^[A-Za-z_$][\w$]*$/.test(String(key)) ? `.${key}` : `[${JSON.stringify(key)}]`));
  throw new TypeError(`canonicalize found ${found} at value${steps.join("")}, which canonical JSON cannot hold.`);
}
