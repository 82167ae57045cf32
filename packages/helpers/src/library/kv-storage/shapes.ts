import { Record, Tuple } from "../../records/index.js";
import { kindOf } from "../kind-of.js";
import { lineageOf } from "./lineage.js";

export type Member = [key: unknown, value: unknown];

/** How one kind of object is copied. `shell` and `members` throw for an object that only inherits from the kind. */
export interface Shape<Of = never> {
  /** A copy in this realm, without its members. `copy` gives the shell of another object. */
  shell(object: Of, copy: (other: object) => object): object;
  members?(object: Of): Member[];
  add?(shell: Of, key: never, value: unknown): void;
  /** Whether the copy has this own property. */
  keeps?(object: Of, key: string): boolean;
}

const isEnumerable = (object: object, key: string): boolean => Object.prototype.propertyIsEnumerable.call(object, key);

function define(object: object, key: string, value: unknown, enumerable = true): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

export const OBJECT: Shape<object> = { shell: () => ({}), members: Object.entries, add: define, keeps: isEnumerable };

const ARRAY: Shape<unknown[]> = {
  shell: ({ length }) => new Array(length),
  members: Object.entries,
  add: define,
  keeps: (array, key) => key === "length" || isEnumerable(array, key),
};

const ERRORS = { Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError };

export const ERROR: Shape<Error> = {
  shell({ name, message, stack }) {
    const error = new ERRORS[name as keyof typeof ERRORS](message || undefined);
    define(error, "stack", stack, false);
    return error;
  },
  members: (error) => (Object.hasOwn(error, "cause") ? [["cause", error.cause]] : []),
  add: (error, key, value) => define(error, key, value, false),
  keeps: (error, key) => key === "cause" || (["name", "message", "stack"].includes(key) && isText(error, key)),
};

const isText = (object: object, key: string): boolean => typeof (Reflect.get(object, key) ?? "") === "string";

export const hasStandardName = (error: object): boolean => Object.hasOwn(ERRORS, (error as Error).name);

export const VIEW: Shape<Uint8Array> = {
  shell(view, copy) {
    // A small Buffer is a view of a pool that holds other data of the process, which must not reach the disk.
    if (globalThis.Buffer?.isBuffer(view) && view.length < view.buffer.byteLength) return new Uint8Array(view);
    const kind: string =
      Reflect.get(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag, view) ?? "DataView";
    const View = Reflect.get(globalThis, kind);
    const buffer = copy(view.buffer);
    if (buffer === view.buffer && view instanceof View) return view;
    return new View(buffer, view.byteOffset, view.byteLength / (View.BYTES_PER_ELEMENT ?? 1));
  },
  keeps: (_, key) => /^\d+$/.test(key),
};

const boxed = (box: { prototype: { valueOf(): unknown } }): Shape<object> => ({
  shell: (object) => Object(box.prototype.valueOf.call(object)),
  keeps: (object, key) => Object.hasOwn(Object(box.prototype.valueOf.call(object)), key),
});

const SHAPES = /* @__PURE__ */ new Map<string, Shape>([
  ["Object", OBJECT],
  ["Date", { shell: (date: Date) => new Date(Date.prototype.getTime.call(date)) }],
  [
    "RegExp",
    {
      shell: (regexp: RegExp) => new RegExp(regexp),
      keeps: (regexp: RegExp, key) => key === "lastIndex" && regexp.lastIndex === 0,
    },
  ],
  [
    "Map",
    {
      shell: () => new Map(),
      members: (map: object) => [...Map.prototype.entries.call(map)],
      add: (map: Map<unknown, unknown>, key, value) => map.set(key, value),
    },
  ],
  [
    "Set",
    {
      shell: () => new Set(),
      members: (set: object) => Array.from(Set.prototype.values.call(set), (value, index) => [index, value]),
      add: (set: Set<unknown>, _, value) => set.add(value),
    },
  ],
  ["ArrayBuffer", { shell: localBuffer }],
  ["Boolean", /* @__PURE__ */ boxed(Boolean)],
  ["Number", /* @__PURE__ */ boxed(Number)],
  ["String", /* @__PURE__ */ boxed(String)],
  ["BigInt", /* @__PURE__ */ boxed(BigInt)],
]);

function localBuffer(buffer: ArrayBuffer): ArrayBuffer {
  if ((buffer as object) instanceof ArrayBuffer) return buffer;
  const local = new ArrayBuffer(buffer.byteLength, buffer.resizable ? { maxByteLength: buffer.maxByteLength } : {});
  new Uint8Array(local).set(new Uint8Array(buffer));
  return local;
}

export const isImmutable = (value: unknown): boolean => Record.isRecord(value) || Tuple.isTuple(value);

/** Nothing for an object that the language's part of structured cloning does not cover. */
export function shapeOf(object: object): Shape<object> | undefined {
  if (Array.isArray(object)) return ARRAY;
  if (ArrayBuffer.isView(object)) return VIEW;
  if (isImmutable(object)) return OBJECT;
  const { base } = lineageOf(object);
  if (Object.hasOwn(ERRORS, base) && kindOf(object) !== "DOMException") return ERROR;
  return SHAPES.get(base) as Shape<object> | undefined;
}
