import type { types as t } from "@babel/core";
import { type Placed, placeAt, type Site } from "@demerara/lowering";

export type Types = typeof t;

/** What it takes to write the code for one literal. */
export interface Writer {
  t: Types;
  site: Site;
}

/** A call of a path helper. An error that it throws is reported at `at`. */
export function callHelper({ t, site }: Writer, name: string, args: t.Expression[], at: Placed): t.Expression {
  const module = name === "record" ? "@demerara/helpers/records" : "@demerara/helpers/paths";
  return placeAt(t.callExpression(site.file.helper(module, name, at), args), at);
}

export function assign(t: Types, name: string, value: t.Expression): t.Expression {
  return t.assignmentExpression("=", t.identifier(name), value);
}
