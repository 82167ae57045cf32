import { nodesOf } from "@demerara/syntax";
import type { Restoring } from "../parser/restoring.js";
import { become, between, feignParent, trimmed, type TreeNode } from "../parser/tree.js";
import type { Writing } from "../parser/writing.js";
import type { Part } from "./part.js";

/**
 * Rules see a standard `if` or `while`, so its code paths are right. Its test is a `ConditionDeclaration`. It is written
 * in a block, which gives the names their scope, and with a boolean test, which no fix would wrap:
 *
 *     if (const a = b) …           {const a = b;if(!!(a)) …}
 *     while (const a = b; test) …  while(0){const a = b;if(!!( test)) …}
 */
export const conditionDeclarations: Part = {
  write: {
    IfDeclarationStatement: (statement, writing) => write(statement, "if", writing),
    WhileDeclarationStatement: (statement, writing) => write(statement, "while", writing),
  },
  prepare: { BlockStatement: prepare, WhileStatement: prepare },
  shape: { IfDeclarationStatement: shape, WhileDeclarationStatement: shape, IfStatement: keepElse },
  visitorKeys: { ConditionDeclaration: ["declaration", "test"] },
};

function write(statement: TreeNode, keyword: string, writing: Writing): void {
  const { start, declaration, test } = statement;
  const construct = writing.constructFrom(start);
  const [opener, separator] = construct.edits;
  const closer = { start: construct.end - 1, end: construct.end };
  const condition = test
    ? [
        { ...separator!, text: ";if(!!(" },
        { ...closer, text: "))" },
      ]
    : [{ ...closer, text: `;if(!!(${declaration.declarations[0].id.name}))` }];
  writing.rewrite(construct, [
    { start, end: start + keyword.length, text: keyword === "if" ? "{" : "while(0){" },
    { ...opener!, text: " " },
    ...condition,
  ]);
  writing.wrap(statement, "", "}");
}

function prepare(node: TreeNode, restoring: Restoring): void {
  const isLoop = node.type === "WhileStatement";
  if (
    restoring.constructAt(node)?.kind !== "condition" ||
    (!isLoop && restoring.source[restoring.startOf(node)] !== "i")
  )
    return;
  const block = isLoop ? node.body : node;
  const [declaration, inner] = block.body;
  const { test: boolean, consequent } = inner;
  inner.test = boolean.argument.argument;
  const declaring = { ...trimmed(declaration), type: "BlockStatement", body: [declaration] };
  const fields = { test: { ...trimmed(declaration), type: "Literal" }, consequent: declaring, alternate: inner };
  if (isLoop) {
    Object.assign(inner, { type: "WhileStatement", body: consequent, consequent: undefined });
    become(block, "IfStatement", fields);
    restoring.scopes.move(block, node);
  } else {
    become(node, "IfStatement", fields);
    restoring.alias(node, inner);
  }
  restoring.notes.set(node, boolean);
}

function shape(statement: TreeNode, restoring: Restoring): void {
  const { declaration, test } = statement;
  const last = declaration.declarations.at(-1);
  Object.assign(declaration, between(declaration, last));
  const condition = { ...between(declaration, test ?? last), type: "ConditionDeclaration", declaration, test };
  restoring.alias(condition, restoring.notes.get(statement)!);
  // Rules ask no semicolon of the declaration that opens a `for`, and do not split it.
  feignParent(declaration, condition, { type: "ForStatement", init: declaration, test: null, parent: condition });
  if (!test) restoring.scopes.markUsed(declaration);
  // With no test a pattern is not allowed, and `prefer-destructuring` leaves a `using` alone.
  if (!test && last.init.type === "MemberExpression")
    feignParent(last, declaration, { type: "Condition", kind: "using", parent: declaration });

  delete statement.declaration;
  Object.assign(statement, { type: statement.type.replace("Declaration", ""), test: condition });
  keepElse(statement, restoring);
}

/** `no-else-return` would move an `else` out of reach of the names. It leaves an `if` that is not in a list. */
function keepElse(statement: TreeNode, restoring: Restoring): void {
  for (let link = statement; link?.alternate; link = link.alternate) {
    const declaration = link.declaration ?? link.test?.declaration;
    if (!declaration) continue;
    const inElse = new Set<object>(nodesOf(link.alternate));
    if (!restoring.scopes.usesOf(declaration).some((identifier) => inElse.has(identifier))) continue;
    let seen: TreeNode | undefined;
    const hide = (parent: TreeNode) =>
      parent.alternate === statement ? parent : Object.assign(Object.create(parent), { type: "Condition", parent });
    Object.defineProperty(statement, "parent", { get: () => seen, set: (parent) => (seen = parent && hide(parent)) });
    return;
  }
}
