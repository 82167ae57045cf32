import { kindOf } from "../kind-of.js";

type Nothing = null | undefined;
type PropertiesOf<Source> =
  Source extends ReadonlyMap<infer Key, infer Value>
    ? { [Name in Key & PropertyKey]?: Value }
    : Source extends object
      ? Source
      : unknown;
type Merged<Sources> = Sources extends [infer First, ...infer Rest] ? PropertiesOf<First> & Merged<Rest> : unknown;

/** Copies the entries of maps and the own enumerable properties of objects into a `Map`, and returns it. */
export function assign<Key, Value>(
  target: Map<Key, Value>,
  ...sources: (ReadonlyMap<Key, Value> | { readonly [Name in Key & PropertyKey]?: Value } | Nothing)[]
): Map<Key, Value>;
/** As `Object.assign`, but a source may be a `Map`, and a `__proto__` key never sets a prototype. */
export function assign<Target extends object, Sources extends unknown[]>(
  target: Target,
  ...sources: Sources
): Target & Merged<Sources>;
export function assign(target: object, ...sources: unknown[]): object {
  if (target === null || target === undefined) throw new TypeError(`assign cannot copy into ${target}.`);
  const object: object = Object(target);
  const intoMap = isMap(object);
  for (const source of sources) {
    for (const [key, value] of isMap(source) ? source : propertiesOf(Object(source))) {
      if (intoMap) object.set(key, value);
      else setProperty(object, toPropertyKey(key), value);
    }
  }
  return object;
}

function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || (kindOf(value) === "Map" && typeof Object(value).set === "function");
}

/** Lazy, so that getters and setters run in the order that `Object.assign` runs them. */
function* propertiesOf(source: object): Generator<[PropertyKey, unknown]> {
  for (const key of Reflect.ownKeys(source)) {
    if (Object.prototype.propertyIsEnumerable.call(source, key)) yield [key, Reflect.get(source, key)];
  }
}

/** A map's key can be any value. It is converted once, so that the key that is checked is the key that is set. */
function toPropertyKey(key: unknown): PropertyKey {
  return typeof key === "symbol" ? key : String(key);
}

function setProperty(object: object, key: PropertyKey, value: unknown): void {
  if (key !== "__proto__") (object as Record<PropertyKey, unknown>)[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}
