import { kindOf } from "../kind-of.js";

/** Every object that `root` holds, itself too. No getter runs. */
export function objectsIn(root: unknown): Set<object> {
  const found = new Set<object>();
  const add = (value: unknown): unknown => typeof value === "object" && value !== null && found.add(value);
  add(root);
  for (const object of found) {
    if (isMap(object) || isSet(object)) for (const entry of object.entries()) entry.forEach(add);
    else for (const key of dataKeysOf(object)) add(Reflect.get(object, key));
  }
  return found;
}

export function replaceMembers(object: object, replace: (member: unknown) => unknown): void {
  if (isMap(object) || isSet(object)) {
    const entries = [...object.entries()];
    object.clear();
    for (const [key, value] of entries) {
      if (isMap(object)) object.set(replace(key), replace(value));
      else object.add(replace(value));
    }
  } else {
    for (const key of dataKeysOf(object)) Reflect.set(object, key, replace(Reflect.get(object, key)));
  }
}

function dataKeysOf(object: object): string[] {
  if (ArrayBuffer.isView(object)) return [];
  const keys = kindOf(object) === "Error" ? Object.getOwnPropertyNames(object) : Object.keys(object);
  return keys.filter((key) => "value" in Object.getOwnPropertyDescriptor(object, key)!);
}

const isMap = (object: object): object is Map<unknown, unknown> => kindOf(object) === "Map";
const isSet = (object: object): object is Set<unknown> => kindOf(object) === "Set";
