/** What an object inherits from. */
export interface Lineage {
  /** The name of the nearest class that the engine or the host provides: "Object", "Map", "Blob". */
  base: string;
  /** The prototypes below it, nearest first. */
  prototypes: object[];
}

const PLAIN: Lineage = { base: "Object", prototypes: [] };
const lineages = /* @__PURE__ */ new WeakMap<object, Lineage>();

/** Goes by names, so that it holds for objects of any realm. */
export function lineageOf(object: object): Lineage {
  const prototype: object | null = Object.getPrototypeOf(object);
  if (prototype === null) return PLAIN;
  if (!lineages.has(prototype)) {
    const maker = makerOf(prototype);
    const above = lineageOf(prototype);
    const inherited = { base: above.base, prototypes: [prototype, ...above.prototypes] };
    lineages.set(prototype, maker && isNative(maker) ? { base: maker.name, prototypes: [] } : inherited);
  }
  return lineages.get(prototype)!;
}

/** The class whose `prototype` this is. */
export function makerOf(prototype: object): { name: string } | undefined {
  const maker: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  return typeof maker === "function" ? maker : undefined;
}

export const sourceOf = (code: object): string => Function.prototype.toString.call(code);

export const isNative = (code: object): boolean => /^function[^{]*\{\s*\[native code\]\s*\}$/.test(sourceOf(code));
