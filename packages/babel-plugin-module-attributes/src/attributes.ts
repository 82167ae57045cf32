import type { types as t } from "@babel/core";
import { DATA_TYPES } from "@demerara/helpers/data/reading";
import type { AttributeOptions, Context } from "./context.js";
import { isHostAttribute } from "./hosts.js";
import { Refusal } from "./refusal.js";

export interface Attribute {
  key: string;
  value: string;
  node: t.Node;
}

/** The `type`, if it is one that Demerara knows. */
export function dataTypeOf(attributes: readonly Attribute[], options: AttributeOptions): string | undefined {
  const type = attributes.find(({ key }) => key === "type")?.value;
  return knownTypes(options).find((known) => known === type);
}

/** The first attribute whose key or type is unknown. */
export function findUnknown(attributes: readonly Attribute[], options: AttributeOptions): Attribute | undefined {
  return attributes.find(({ key, value }) => key !== "type" || !knownTypes(options).includes(value));
}

/** Whether an import has an attribute of the host's, and so is the host's as a whole. A type of the user's comes first. */
export function isForHost(attributes: readonly Attribute[], { options, file }: Context): boolean {
  return attributes.some(
    (attribute) => findUnknown([attribute], options) && isHostAttribute(attribute.key, attribute.value, file.caller),
  );
}

export function refuseUnknown({ key, value }: Attribute, options: AttributeOptions): Refusal {
  if (key !== "type") return new Refusal("unknown-attribute", { key });
  const types = knownTypes(options).map((type) => `\`${type}\``);
  return new Refusal("unknown-type", { type: value, types: types.join(", ") });
}

export function keyName(key: t.Node): string | undefined {
  if (key.type === "Identifier") return key.name;
  return key.type === "StringLiteral" ? key.value : undefined;
}

function knownTypes({ types }: AttributeOptions): string[] {
  return [...new Set([...DATA_TYPES, ...Object.keys(types)])];
}
