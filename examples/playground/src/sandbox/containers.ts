import { Record, Tuple } from "@demerara/helpers/records";

/** A value with others inside it, as the console and the sharing figure show it. */
export interface Container {
  /** Its class, unless its brackets tell it. */
  name?: string;
  open: "#{" | "#[" | "{" | "[";
  close: "}" | "]";
  /** `items` are shown without their keys, and the keys of `entries` are any values. */
  layout: "properties" | "items" | "entries";
  size: number;
  /** The first `MAX_CHILDREN`. */
  children: Array<[key: unknown, value: unknown]>;
}

/** Stands for the value of a getter, which looking must not run. */
export const GETTER = Symbol("getter");

const MAX_CHILDREN = 100;

export function containerOf(value: object): Container {
  if (Tuple.isTuple(value)) return itemsOf(value, value.length, "#[");
  if (Array.isArray(value)) return itemsOf(value, value.length, "[");
  if (Record.isRecord(value)) return propertiesOf(value, "#{");

  const name = nameOf(value);
  if (value instanceof Set) return { ...itemsOf(value, value.size, "["), name, open: "{", close: "}" };
  if (value instanceof Map) {
    return { name, open: "{", close: "}", layout: "entries", size: value.size, children: take(value) };
  }
  if (ArrayBuffer.isView(value) && !(value instanceof DataView)) {
    return { ...itemsOf(value as Uint8Array, (value as Uint8Array).length, "["), name };
  }
  return { ...propertiesOf(value, "{"), name };
}

export function nameOf(value: object): string | undefined {
  const name = Reflect.get(value, Symbol.toStringTag) ?? Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === "string" && name !== "Object" ? name : undefined;
}

function itemsOf(items: Iterable<unknown>, size: number, open: "#[" | "["): Container {
  return { open, close: "]", layout: "items", size, children: [...take(items).entries()] };
}

function propertiesOf(value: object, open: "#{" | "{"): Container {
  const keys = Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
  const children = take(keys).map((key): [unknown, unknown] => {
    const property = Object.getOwnPropertyDescriptor(value, key)!;
    return [key, "value" in property ? property.value : GETTER];
  });
  return { open, close: "}", layout: "properties", size: keys.length, children };
}

function take<Item>(items: Iterable<Item>): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) === MAX_CHILDREN) break;
  return taken;
}
