import { kindOf } from "../kind-of.js";
import { stateInBehaviour, stateInSource } from "./hidden-state.js";
import { lineageOf, makerOf } from "./lineage.js";
import { ERROR, hasStandardName, isImmutable, OBJECT, type Shape, shapeOf, VIEW } from "./shapes.js";

/** To list the properties of a typed array is to list every index, which is too slow for a large one. */
const MOST_BYTES_LISTED = 4096;

/** Whether a store keeps this object of the host, such as a `Blob`, whole. */
export type KeepsHostObject = (object: object) => boolean;

/** What `value` is and what a stored copy would lack, or nothing. Its members are not looked at. */
export function lossIn(value: unknown, keepsHostObject: KeepsHostObject): string | undefined {
  if (typeof value === "function" || typeof value === "symbol") return `it is a ${typeof value}`;
  if (typeof value !== "object" || value === null || isImmutable(value)) return undefined;
  const shape = shapeOf(value);
  const loss =
    shape || keepsHostObject(value)
      ? (lossByClass(value, shape) ?? lostProperty(value, shape))
      : "keeps its state inside the host";
  return loss && `this ${nameOf(value)} ${loss}`;
}

function lossByClass(object: object, shape: Shape<object> | undefined): string | undefined {
  if (shape === ERROR && !hasStandardName(object)) return `would lose its name, "${(object as Error).name}"`;
  const { prototypes } = lineageOf(object);
  if (prototypes.length === 0 || globalThis.Buffer?.isBuffer(object)) return undefined;
  const loss = stateInSource(prototypes);
  if (loss || shape !== OBJECT) return loss;
  return inheritedData(object, prototypes) ?? stateInBehaviour(object, prototypes);
}

/** What `Object.create(defaults)` inherits is its data, unlike what an instance inherits from its class. */
function inheritedData(object: object, prototypes: object[]): string | undefined {
  const key = prototypes
    .filter((prototype) => !makerOf(prototype))
    .flatMap((prototype) => Object.keys(prototype))
    .find((key) => !Object.hasOwn(object, key) && typeof Reflect.get(object, key) !== "function");
  return key === undefined ? undefined : `would lose the inherited property ${key}`;
}

function lostProperty(object: object, shape: Shape<object> | undefined): string | undefined {
  if (shape === VIEW && (object as Uint8Array).byteLength > MOST_BYTES_LISTED) return undefined;
  // Fake timers give each Date a `constructor` of its own, which is not data.
  const isKept = (key: string): boolean =>
    (shape ? shape.keeps?.(object, key) : Object.hasOwn(structuredClone(object), key)) ||
    (key === "constructor" && typeof object.constructor === "function");
  const key = Reflect.ownKeys(object).find((key) => typeof key === "symbol" || !isKept(key));
  return key === undefined ? undefined : `would lose the property ${String(key)}`;
}

function nameOf(object: object): string {
  const kind = kindOf(object);
  return (kind === "Object" && makerOf(Object.getPrototypeOf(object) ?? {})?.name) || kind;
}
