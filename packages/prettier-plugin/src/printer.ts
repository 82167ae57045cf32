import type { Doc, Printer } from "prettier";
import { extendCommentHandlers, type Util } from "./comments.js";
import { hasOldAttributes, printDeclaration } from "./print/attributes.js";
import { printArrow, printLiteral, printStatement } from "./print/literal.js";
import { hasNegation, printNegation } from "./print/negation.js";
import { printPathEntry, printStep } from "./print/path.js";
import { withFields, type Node, type Printing } from "./tree.js";

/** Prettier's own printer, which now also prints what `disguise` has marked. */
export function extendPrinter(stock: Printer<Node>, util: Util): Printer<Node> {
  return {
    ...stock,
    handleComments: extendCommentHandlers(stock.handleComments!, util),

    getVisitorKeys(node, nonTraversableKeys) {
      if (node.type === "PathStep") return ["key"];
      return node.steps ? ["key", "steps", "value"] : stock.getVisitorKeys!(node, nonTraversableKeys);
    },

    print(path, options, print, args) {
      const printConstruct = printerOf(path.node);
      if (!printConstruct) return stock.print(path, options, print, args);
      return printConstruct({
        path,
        options,
        print,
        stock: (fields = {}, printChild = print) =>
          withFields([[path.node, fields]], () => stock.print(path, options, printChild, args)),
      });
    },
  };
}

function printerOf(node: Node): ((printing: Printing) => Doc) | undefined {
  switch (node.construct ?? node.type) {
    case "RecordExpression":
    case "TupleExpression":
      return printLiteral;
    case "PathProperty":
    case "DeleteProperty":
      return printPathEntry;
    case "PathStep":
      return printStep;
    case "NegatedInExpression":
    case "BinaryExpression":
      return hasNegation(node) ? printNegation : undefined;
    case "ExpressionStatement":
      return printStatement;
    case "ArrowFunctionExpression":
      return printArrow;
    default:
      return hasOldAttributes(node) ? printDeclaration : undefined;
  }
}
