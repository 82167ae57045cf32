import type { TreeNode } from "../carrier/tree.js";
import { triviaEnd } from "../scan/lexemes.js";
import type { Revival } from "./revival.js";

export function reviveAttributes(declaration: TreeNode, revival: Revival): void {
  if (!declaration.source) return;
  const construct = revival.constructAt(triviaEnd(revival.source, revival.end(declaration.source)));
  if (construct?.kind !== "attributes" || revival.end(declaration) < construct.end) return;
  declaration.extra = { ...declaration.extra, attributeSpelling: construct.spelling };
  revival.confirm(construct, declaration);
}

/** Babel 7 has parser plugins that accept the older spellings, and Jest turns one on. Their nodes differ a little. */
export function standardizeAttributes(statements: TreeNode[]): void {
  for (const statement of statements) {
    if (!statement.source) continue;
    const { assertions, extra } = statement;
    const isAssertion = assertions?.length > 0 || extra?.deprecatedAssertSyntax;
    if (!isAssertion && !(extra?.deprecatedWithLegacySyntax && statement.attributes?.length > 0)) continue;
    statement.attributes ??= assertions;
    delete statement.assertions;
    statement.extra = { attributeSpelling: isAssertion ? "assert" : "bare" };
  }
}
