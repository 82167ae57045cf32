import type { types as t } from "@babel/core";
import { staticString } from "@demerara/lowering";
import { type Attribute, keyName } from "./attributes.js";

/** Respells `{ assert: … }` as `{ with: … }`. */
export function standardize(options: t.Expression, types: typeof t): void {
  const object = objectOf(options);
  const property = object && !propertyOf(object, "with") && propertyOf(object, "assert");
  if (property) Object.assign(property, { key: types.identifier("with"), shorthand: false });
}

/** The attributes in the options of an `import()`, or `undefined` if only running the code can tell. */
export function literalAttributes(options: t.Expression): Attribute[] | undefined {
  const object = objectOf(options);
  if (!object?.properties.every(isPlain)) return undefined;
  const list = propertyOf(object, "with");
  if (!list) return [];
  const entries = objectOf(list.value)?.properties;
  // Any other option is code that may have effects.
  if (!entries?.every(isPlain) || object.properties.some(({ value }) => !isConstant(value))) return undefined;

  const attributes = entries.map((node) => ({ key: keyName(node.key)!, value: staticString(node.value), node }));
  if (!attributes.every((attribute): attribute is typeof attribute & Attribute => attribute.value !== undefined))
    return undefined;
  // As in any object literal, the last of a repeated key counts.
  return [...new Map(attributes.map((attribute) => [attribute.key, attribute])).values()];
}

function objectOf(node: t.Node): t.ObjectExpression | undefined {
  if (node.type === "ObjectExpression") return node;
  const isWrapper = /^(Parenthesized|TSAs|TSSatisfies|TypeCast)Expression$/.test(node.type);
  return isWrapper ? objectOf((node as t.TSAsExpression).expression) : undefined;
}

function propertyOf(object: t.ObjectExpression, name: string): t.ObjectProperty | undefined {
  return object.properties.filter(isPlain).findLast(({ key }) => keyName(key) === name);
}

function isPlain(property: t.Node): property is t.ObjectProperty {
  return property.type === "ObjectProperty" && !property.computed && keyName(property.key) !== undefined;
}

function isConstant(node: t.Node): boolean {
  const object = objectOf(node);
  return object
    ? object.properties.every((entry) => isPlain(entry) && isConstant(entry.value))
    : staticString(node) !== undefined;
}
