// No reflection shows private fields, internal slots or WeakMap entries, so these checks look for their traces.
import { isNative, makerOf, sourceOf } from "./lineage.js";

/** The declaration of an instance's private field. A private method or a static field holds none of its state. */
const PRIVATE_FIELD = /(?:[{};\n]|\*\/)\s*#[\p{ID_Continue}$]+\s*[=;}\n]/u;
/** `this` as the key of a WeakMap, written by hand or by a compiler that lowers private fields. */
const KEYED_BY_THIS = /\.(?:get|set)\(this\s*[,)]|(?:classPrivateField|__private)(?:Get|Set|Init)\w*\)?\(this\b/;

interface Traces {
  inSource: string | undefined;
  /** Getters and `toJSON`, which only read, and so are safe to try. */
  readers: [name: string, read: () => unknown][];
  hasBehaviour: boolean;
}

const tracesByPrototype = /* @__PURE__ */ new WeakMap<object, Traces>();

/** Where the classes with these `prototypes` keep state, by their source, if not in properties. */
export function stateInSource(prototypes: object[]): string | undefined {
  return prototypes.map((prototype) => tracesOf(prototype).inSource).find(Boolean);
}

/** Why the properties of `object` seem not to be all that it holds. */
export function stateInBehaviour(object: object, prototypes: object[]): string | undefined {
  const traces = prototypes.map(tracesOf);
  if (traces.some(({ hasBehaviour }) => hasBehaviour) && Object.keys(object).length === 0) {
    return "has no state in its properties";
  }
  const readers = traces.flatMap(({ readers }) => readers);
  if (readers.length === 0) return undefined;
  const standIn: object = Object.create(prototypes[0]!, Object.getOwnPropertyDescriptors(object));
  const lost = readers.find(([, read]) => !answers(read, standIn) && answers(read, object));
  return lost && `does not keep its ${lost[0]} in a property`;
}

function answers(read: () => unknown, receiver: object): boolean {
  try {
    return read.call(receiver) !== undefined;
  } catch {
    return false;
  }
}

function tracesOf(prototype: object): Traces {
  if (!tracesByPrototype.has(prototype)) tracesByPrototype.set(prototype, findTraces(prototype));
  return tracesByPrototype.get(prototype)!;
}

function findTraces(prototype: object): Traces {
  const members = Reflect.ownKeys(prototype).map((key) => ({
    key,
    ...Object.getOwnPropertyDescriptor(prototype, key),
  }));
  const functions = members
    .flatMap(({ value, get, set }) => [value, get, set])
    .filter((it) => typeof it === "function");
  const source = functions.map(sourceOf).join("\n");

  let inSource: string | undefined;
  if (PRIVATE_FIELD.test(source)) inSource = "has private fields";
  else if (KEYED_BY_THIS.test(source)) inSource = "keeps state in a WeakMap";
  else if (!makerOf(prototype) && functions.some(isNative)) inSource = "keeps its state inside the engine";

  const readers = members.flatMap(({ key, get, value }): Traces["readers"] => {
    const read = get ?? (key === "toJSON" ? value : undefined);
    // No stand-in has private methods, though they hold no state.
    return typeof read === "function" && !sourceOf(read).includes(".#") ? [[String(key), read]] : [];
  });
  return { inSource, readers, hasBehaviour: functions.some((code) => code !== makerOf(prototype)) };
}
