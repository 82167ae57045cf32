import type { Doc } from "prettier";
import { utils } from "prettier/doc";
import { splitParentheses } from "../parentheses.js";
import { passFor, withFields, type Printing } from "../tree.js";
import type { Layout } from "./layout.js";

const PRINTERS: Record<string, (printing: Printing) => Doc> = {
  RecordExpression: printLiteral,
  TupleExpression: printLiteral,
  ExpressionStatement: printStatement,
  ArrowFunctionExpression: printArrow,
};

export const recordTuple: Layout = {
  disguises: {
    RecordExpression: (record) => passFor(record, "ObjectExpression"),
    TupleExpression: (tuple) => passFor(tuple, "ArrayExpression"),
  },
  printerOf: ({ construct, type }) => PRINTERS[construct ?? type],
};

/** A record is never taken for a block, so it needs none of the parentheses that an object does. */
function printLiteral({ path, stock }: Printing): Doc {
  const literal = ["#", splitParentheses(stock()).inner];
  return path.parent?.type === "Decorator" ? ["(", literal, ")"] : literal;
}

/** Without semicolons, Prettier guards a line that starts with `[` or `(`. One that starts with `#` needs no guard. */
function printStatement({ stock }: Printing): Doc {
  const doc = stock();
  if (!Array.isArray(doc) || doc[0] !== ";") return doc;
  const rest = doc.slice(1);
  const first = utils.findInDoc(rest, (part) => (typeof part === "string" && part ? part : undefined), "");
  return first?.startsWith("#") ? rest : doc;
}

/**
 * Prettier puts an arrow's conditional body in parentheses unless it starts with an object, which has its own. So it
 * must not take a record there for an object, except while it prints the record itself.
 */
function printArrow({ path, print, stock }: Printing): Doc {
  let first = path.node;
  while (first.type === "ArrowFunctionExpression") first = first.body;
  if (first.type !== "ConditionalExpression") return stock();
  for (let next = first; next; next = next.test ?? next.left ?? next.object ?? next.callee) first = next;
  if (first.construct !== "RecordExpression") return stock();

  const as = (type: string, action: () => Doc) => withFields([[first, { type }]], action);
  return as("RecordExpression", () => stock({}, (child, args) => as("ObjectExpression", () => print(child, args))));
}
