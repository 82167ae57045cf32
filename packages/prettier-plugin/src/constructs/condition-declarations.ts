import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import { passFor, withFields, type Node, type Printing } from "../tree.js";
import type { Layout } from "./layout.js";

/** The declaration and the test are one node, which stands where Prettier expects the test. */
export const conditionDeclarations: Layout = {
  disguises: {
    IfDeclarationStatement: (statement) => disguise(statement, "IfStatement"),
    WhileDeclarationStatement: (statement) => disguise(statement, "WhileStatement"),
  },
  childrenOf: ({ type }) => (type === "Condition" ? ["left", "test"] : undefined),
  printerOf: ({ type }) => (type === "Condition" ? printCondition : undefined),
};

function disguise(statement: Node, type: string): void {
  const { declaration, test } = statement;
  const range = [declaration.start, (test ?? declaration.declarations.at(-1)).end];
  passFor(statement, type, { declaration: undefined, test: { type: "Condition", range, left: declaration, test } });
}

function printCondition({ path: { node }, print }: Printing): Doc {
  // In the head of a loop, Prettier gives a declaration no semicolon.
  const declaration = withFields([[node, { type: "ForOfStatement" }]], () => print("left"));
  return node.test ? [declaration, ";", builders.line, print("test")] : declaration;
}
