import { type Immutable, Record, Tuple } from "../../records/index.js";
import { kindOf } from "../kind-of.js";
import { type Members, hasMember, isList, shapeOf } from "./containers.js";
import { Draft } from "./draft.js";
import { Refusal } from "./operation.js";
import { pointerTo } from "./pointer.js";

const INDEX = /^(?:0|[1-9]\d*)$/;

/** The value that a patch works on. Each container is copied once, when an operation first writes in or below it. */
export class Document {
  #root: unknown;

  constructor(value: unknown) {
    this.#root = value;
  }

  get(keys: string[]): unknown {
    let value = this.#root;
    for (let depth = 0; depth < keys.length; depth++) {
      const container = containerAt(value, keys, depth);
      requireMember(container, keys, depth);
      value = container[keys[depth]!];
    }
    return Draft.finish(value);
  }

  add(keys: string[], value: unknown): void {
    if (keys.length === 0) return this.replace(keys, value);
    const { copy, kind } = this.#openParent(keys);
    const [key, member] = [keys.at(-1)!, kind ? toImmutable(value) : value];
    if (!Array.isArray(copy)) {
      // An assignment could reach a setter, such as `__proto__`.
      Object.defineProperty(copy, key, { value: member, writable: true, enumerable: true, configurable: true });
    } else if (key === "-" || key === String(copy.length)) {
      copy.push(member);
    } else {
      requireMember(copy, keys, keys.length - 1);
      copy.splice(Number(key), 0, member);
    }
  }

  replace(keys: string[], value: unknown): void {
    if (keys.length === 0) {
      this.#root = value;
      return;
    }
    const { copy, kind } = this.#openParent(keys);
    requireMember(copy, keys, keys.length - 1);
    copy[keys.at(-1)!] = kind ? toImmutable(value) : value;
  }

  remove(keys: string[]): void {
    if (keys.length === 0) throw new Refusal("the whole value cannot be removed");
    const { copy } = this.#openParent(keys);
    requireMember(copy, keys, keys.length - 1);
    if (Array.isArray(copy)) copy.splice(Number(keys.at(-1)), 1);
    else delete copy[keys.at(-1)!];
  }

  #openParent(keys: string[]): Draft {
    let draft = (this.#root = draftAt(this.#root, keys, 0));
    for (let depth = 0; depth < keys.length - 1; depth++) {
      const [{ copy }, key] = [draft, keys[depth]!];
      requireMember(copy, keys, depth);
      draft = copy[key] = draftAt(copy[key], keys, depth + 1);
    }
    return draft;
  }
}

/** What to read the members of `value` from. The first `depth` of `keys` lead to it. */
function containerAt(value: unknown, keys: string[], depth: number): Members {
  if (Draft.is(value)) return value.copy;
  if (shapeOf(value)) return value as Members;
  throw new Refusal(`${placeOf(keys, depth)} is ${describe(value)}, not a plain object, an array, a record or a tuple`);
}

function draftAt(value: unknown, keys: string[], depth: number): Draft {
  containerAt(value, keys, depth);
  return Draft.open(value as object);
}

function requireMember(container: Members, keys: string[], depth: number): void {
  const key = keys[depth]!;
  if (!isList(shapeOf(container))) {
    if (!hasMember(container, key)) throw new Refusal(`${placeOf(keys, depth)} has no key ${JSON.stringify(key)}`);
  } else if (!INDEX.test(key) || Number(key) >= (container.length as number)) {
    throw new Refusal(`${placeOf(keys, depth)} has length ${container.length}, and no index ${JSON.stringify(key)}`);
  }
}

/** A patch that came as JSON has objects and arrays where its sender had records and tuples. */
function toImmutable(value: unknown, ancestors: unknown[] = []): Immutable {
  const shape = shapeOf(value);
  if (Object(value) !== value || shape === "record" || shape === "tuple") return value as Immutable;
  if (!shape) throw new Refusal(`a record or tuple cannot hold ${describe(value)}`);
  if (ancestors.includes(value)) throw new Refusal("a record or tuple cannot hold a cycle");
  const convert = (member: unknown) => toImmutable(member, [...ancestors, value]);
  if (shape === "array") return Tuple.from(Array.from(value as unknown[], convert));
  return Record.fromEntries(Object.entries(value as Members).map(([key, member]) => [key, convert(member)]));
}

function placeOf(keys: string[], depth: number): string {
  return depth === 0 ? "the root" : JSON.stringify(keys.slice(0, depth).reduce(pointerTo, ""));
}

function describe(value: unknown): string {
  const kind = kindOf(value);
  if (value === null || value === undefined) return kind;
  return kind === "Object" || kind === "Array" ? "an instance of a class" : `a value of type ${kind}`;
}
