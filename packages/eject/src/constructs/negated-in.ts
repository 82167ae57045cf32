import type { File } from "../file.js";
import { replaceExpression } from "../text/placing.js";

/** `a !in b` becomes `!(a in b)`. */
export function ejectNegatedIn(file: File): void {
  const { rewriter } = file;
  for (const node of file.tree.ofType("NegatedInExpression")) {
    const mark = rewriter.nextToken(rewriter.outerSpan(node.left).end);
    const needsSpace = /\S/.test(file.source[mark - 1]!);
    rewriter.replace({ start: mark, end: mark + 1 }, needsSpace ? " " : "");
    replaceExpression(file, node, () => ({ text: `!(${rewriter.text(node)})`, shape: "unary" }));
  }
}
