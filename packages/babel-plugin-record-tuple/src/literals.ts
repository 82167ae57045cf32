import type { types as t } from "@babel/core";
import { type LoweredFile, placeAt } from "@demerara/lowering";
import type { RecordExpression, TupleExpression } from "@demerara/syntax";

export const RUNTIME = "@demerara/helpers/records";

export type Literal = RecordExpression | TupleExpression;

/**
 * `#{ … }` becomes `record({ … })` and `#[ … ]` becomes `tuple([ … ])`. The entries stay as they are, so the engine
 * itself keeps their order of evaluation, and the context of `this`, `await` and `yield`.
 */
export function lowerLiteral(literal: Literal, file: LoweredFile, types: typeof t): t.CallExpression {
  const draft =
    literal.type === "TupleExpression"
      ? types.arrayExpression(literal.elements)
      : types.objectExpression((literal.properties as t.ObjectProperty[]).map(keepProtoAsKey));
  draft.innerComments = literal.innerComments;
  literal.innerComments = null;
  // Engines report a call at its callee.
  const callee = placeAt(file.helper(RUNTIME, helperFor(literal), literal), literal);
  return placeAt(types.callExpression(callee, [placeAt(draft, literal)]), literal);
}

function helperFor(literal: Literal): string {
  if (literal.type === "TupleExpression") return "tuple";
  const namesEachKey = literal.properties.every((entry) => entry.type === "ObjectProperty" && !entry.computed);
  return namesEachKey ? "namedRecord" : "record";
}

/** A later plugin would write the shorthand `{ __proto__ }` out in full, which sets the prototype. */
function keepProtoAsKey(entry: t.ObjectProperty): t.ObjectProperty {
  if (!entry.shorthand || (entry.key as t.Identifier).name !== "__proto__") return entry;
  const key = placeAt<t.StringLiteral>({ type: "StringLiteral", value: "__proto__" }, entry.key);
  return { ...entry, key, computed: true, shorthand: false, extra: undefined };
}
