import type { types as t } from "@babel/core";
import { type Placed, placeAt, type Site } from "@demerara/lowering";
import type { Key } from "./entries.js";

export type Types = typeof t;

/** What it takes to write the code for one literal. */
export interface Writer {
  t: Types;
  site: Site;
}

export const PATH_HELPERS = "@demerara/helpers/paths";

/** The helpers that are elsewhere. */
const MODULE_OF: Record<string, string> = {
  record: "@demerara/helpers/records",
  spreadBase: "@demerara/helpers/record-paths",
  updateRecord: "@demerara/helpers/record-paths",
};

/** A call of a helper. An error that it throws is reported at `at`. */
export function callHelper({ t, site }: Writer, name: string, args: t.Expression[], at: Placed): t.Expression {
  return callAt(t, site.file.helper(MODULE_OF[name] ?? PATH_HELPERS, name, at), args, at);
}

/** Engines report a call at its callee, so that has the place too. */
export function callAt(t: Types, callee: t.Expression, args: t.Expression[], at: Placed): t.Expression {
  return placeAt(t.callExpression(placeAt(callee, at), args), at);
}

export function writePath(t: Types, path: Key[]): t.Expression {
  return t.arrayExpression(path.map((key) => (typeof key === "string" ? t.stringLiteral(key) : key)));
}

export function assign(t: Types, variable: string, value: t.Expression): t.Expression {
  return t.assignmentExpression("=", t.identifier(variable), value);
}

export function sequence(t: Types, parts: t.Expression[]): t.Expression {
  if (parts.length === 1) return parts[0]!;
  return t.sequenceExpression(parts.flatMap((part) => (part.type === "SequenceExpression" ? part.expressions : part)));
}

/** `object.name`, or `object["name"]` where the name is not an identifier. */
export function member(t: Types, object: t.Expression, name: string): t.MemberExpression {
  const key = propertyKey(t, name);
  return t.memberExpression(object, key, key.type !== "Identifier");
}

/** `name: value`, where `__proto__` is a name like any other. */
export function property(t: Types, name: string, value: t.Expression): t.ObjectProperty {
  if (name === "__proto__") return t.objectProperty(t.stringLiteral(name), value, true);
  return t.objectProperty(propertyKey(t, name), value);
}

function propertyKey(t: Types, name: string): t.Expression {
  return isIdentifierName(name) ? t.identifier(name) : t.stringLiteral(name);
}

export function isIdentifierName(name: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(name);
}
