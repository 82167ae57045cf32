import { $ } from "../marks.js";
import { type SourceTree, spanOf } from "../reading/source-tree.js";
import { code } from "../translation/code.js";
import type { Site } from "../translation/translator.js";

/** A literal is checked as a call that takes the plain literal after its `#`. */
export function recordTuple(tree: SourceTree): Site[] {
  // `as const` goes inside the call, as TypeScript allows it on no call.
  const constants = tree.all("TSAsExpression").filter((node) => tree.textOf(spanOf(node.typeAnnotation)) === "const");
  const ends = new Map<object, number>(constants.map(({ expression, end }) => [expression, end!]));

  return tree.all("RecordExpression", "TupleExpression").map((node) => {
    const start = node.start!;
    const end = ends.get(node) ?? node.end!;
    const operation = node.type === "RecordExpression" ? "record" : "tuple";
    return {
      start,
      end,
      write: (translator) => code`${$}.${operation}(${translator.text({ start: start + 1, end })})`,
    };
  });
}
