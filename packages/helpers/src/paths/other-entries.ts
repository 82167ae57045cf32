// The standard entries that follow a path. Each arrives in an object literal of its own, so the engine evaluates it.
import type { Properties } from "../copy-properties.js";
import { literals } from "./containers.js";
import { editOf, type Literal } from "./edit.js";
import { finish } from "./lifecycle.js";

/** Applies spreads and `key: value` entries. */
export function addEntries(literal: Literal, entries: Properties): Literal {
  const object = finish(literal) as Properties;
  for (const key of Reflect.ownKeys(entries)) literals.set(object, key, entries[key]);
  return editOf(literal, addEntries);
}

/** Applies the one method, getter or setter of `home`. */
export function addMethod(literal: Literal, home: object): Literal {
  const object = finish(literal);
  const [key] = Reflect.ownKeys(home) as [PropertyKey];
  const { get, set, ...attributes } = Object.getOwnPropertyDescriptor(home, key)!;
  // Naming the absent half of an accessor would remove one that an earlier entry gave.
  Object.defineProperty(object, key, { ...attributes, ...(get && { get }), ...(set && { set }) });

  // The method's `super` is bound to `home`, and must follow the prototype of `object`, now and later.
  const inherited = new Proxy(Object.create(null), {
    get: (_, name, receiver) => Reflect.get(Object.getPrototypeOf(object), name, receiver),
    set: (_, name, value, receiver) => Reflect.set(Object.getPrototypeOf(object), name, value, receiver),
  });
  Object.setPrototypeOf(home, inherited);
  return literal;
}

/** Applies the entry of `holder`, which is `{ __proto__: value }`. */
export function setPrototype(literal: Literal, holder: object): Literal {
  Object.setPrototypeOf(finish(literal), Object.getPrototypeOf(holder));
  return literal;
}
