import type { Rule, Scope, SourceCode } from "eslint";
import type * as ES from "estree";
import { asStandard, parentOf, type AnyNode } from "../../nodes.js";

/** Removes each `const room = state.rooms[id];` that only the `dropped` expressions used. */
export function removeSpentConstants(dropped: AnyNode[], sourceCode: SourceCode): Rule.Fix[] {
  const isDropped = ({ identifier }: Scope.Reference) =>
    dropped.some(({ range }) => range![0] <= identifier.range![0] && identifier.range![1] <= range![1]);
  const uses = sourceCode.getScope(asStandard(dropped[0]!)).references.filter(isDropped);

  return [...new Set(uses.map(({ resolved }) => resolved))].flatMap((variable) => {
    const definition = variable?.defs[0];
    if (definition?.type !== "Variable" || !variable!.references.every((use) => use.init || isDropped(use))) return [];
    const declaration = definition.parent;
    // At the top of a script, it is a global.
    if (variable!.scope.type === "global" || !canBeRemoved(declaration, sourceCode)) return [];
    const next = sourceCode.getTokenAfter(declaration)!;
    return { range: [declaration.range![0], next.range[0]], text: "" };
  });
}

/** Only a constant that stands for a reference is ever dropped, so its value has no effect to keep. */
function canBeRemoved(declaration: ES.VariableDeclaration, sourceCode: SourceCode): boolean {
  if (!/^(BlockStatement|Program|SwitchCase)$/.test(parentOf(declaration).type)) return false;
  const before = sourceCode.getTokenBefore(declaration);
  const next = sourceCode.getTokenAfter(declaration)!;
  const couldJoin = before && !/^[;{:]$/.test(before.value) && next.type !== "Keyword";
  const comments = [
    ...sourceCode.getCommentsBefore(declaration),
    ...sourceCode.getCommentsInside(declaration),
    ...sourceCode.getCommentsAfter(declaration),
  ];
  return sourceCode.getDeclaredVariables(declaration).length === 1 && !couldJoin && comments.length === 0;
}
