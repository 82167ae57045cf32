import { kindOf } from "../kind-of.js";
import { isRawJSON } from "./raw-json.js";

type Replacer = (this: object, key: string, value: unknown) => unknown;

interface Writing {
  replacer: Replacer | undefined;
  /** The only keys of objects to write, if the caller listed any. */
  keys: string[] | undefined;
  gap: string;
  ancestors: Set<object>;
}

// Taken once, so that a program may install `stringify` on `JSON`.
const engineStringify = JSON.stringify;

const stringify = (value: unknown, replacer?: unknown, space?: string | number): string | undefined => {
  const writing: Writing = {
    replacer: typeof replacer === "function" ? (replacer as Replacer) : undefined,
    keys: Array.isArray(replacer) ? listedKeys(replacer) : undefined,
    // The engine knows what each kind of `space` means: this is "[\n", the gap, and "0\n]", or else "[0]".
    gap: engineStringify([0], null, space).slice(2, -3),
    ancestors: new Set(),
  };
  return writeMember({ "": value }, "", "\n", writing);
};

function listedKeys(list: unknown[]): string[] {
  const keys = new Set<string>();
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index];
    const type = boxedTypeOf(item) ?? typeof item;
    if (type === "string" || type === "number") keys.add(`${item}`);
  }
  return [...keys];
}

/** Gives nothing for a value that JSON leaves out. `newline` starts a line at the depth of this member. */
function writeMember(holder: object, key: string, newline: string, writing: Writing): string | undefined {
  let value: unknown = Reflect.get(holder, key);
  if (Object(value) === value || typeof value === "bigint") {
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === "function") value = toJSON.call(value, key);
  }
  if (writing.replacer) value = writing.replacer.call(holder, key, value);
  if (isRawJSON(value)) return value.rawJSON;

  value = unbox(value);
  if (typeof value === "bigint") {
    throw new TypeError(`stringify found a BigInt at key "${key}". Give rawJSON(value) in its place, with a replacer.`);
  }
  if (typeof value === "function") return undefined;
  if (typeof value !== "object" || value === null) return engineStringify(value);

  if (writing.ancestors.has(value)) throw new TypeError(`stringify found a circular structure at key "${key}".`);
  writing.ancestors.add(value);
  const text = writeContainer(value, newline, writing);
  writing.ancestors.delete(value);
  return text;
}

function writeContainer(container: object, newline: string, writing: Writing): string {
  const { gap } = writing;
  const inner = newline + gap;
  const isArray = Array.isArray(container);
  const members: string[] = [];
  if (isArray) {
    for (let index = 0, length = Math.trunc(container.length); index < length; index++) {
      members.push(writeMember(container, String(index), inner, writing) ?? "null");
    }
  } else {
    for (const key of writing.keys ?? Object.keys(container)) {
      const text = writeMember(container, key, inner, writing);
      if (text !== undefined) members.push(engineStringify(key) + (gap ? ": " : ":") + text);
    }
  }
  const body = gap && members.length > 0 ? inner + members.join(`,${inner}`) + newline : members.join(",");
  return isArray ? `[${body}]` : `{${body}}`;
}

function unbox(value: unknown): unknown {
  const type = boxedTypeOf(value);
  if (type === "number") return +(value as number);
  if (type === "string") return `${value}`;
  if (type === "boolean") return Boolean.prototype.valueOf.call(value);
  return type === "bigint" ? BigInt.prototype.valueOf.call(value) : value;
}

/** The type of the primitive in a box such as `Object(1)`. The tag goes first, as the sure test throws, and is slow. */
function boxedTypeOf(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
  if (Object.getPrototypeOf(value) === Object.prototype) return undefined;
  const tag = kindOf(value);
  const box = [Number, String, Boolean, BigInt].find(({ name }) => name === tag);
  try {
    return box && typeof Reflect.apply(box.prototype.valueOf, value, []);
  } catch {
    return undefined;
  }
}

/** As `JSON.stringify`, and writes the text of a `rawJSON` value as it is. */
const chosen = ("rawJSON" in JSON ? engineStringify : stringify) as JSON["stringify"];
export { chosen as stringify };
