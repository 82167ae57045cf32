import type { types as t } from "@babel/core";
import type { LoweredFile, Placed } from "../contract.js";
import { walk } from "../tree/walk.js";

/**
 * Makes a test for whether a node is in the factory of a `jest.mock` call. Jest moves such a call above the imports,
 * and refuses a factory that reads a variable from outside.
 */
export function mockFactoryTest({ source, program }: LoweredFile, types: typeof t): (at: Placed) => boolean {
  const factories: t.Node[] = [];
  if (source === "" || source.includes("jest")) {
    const jestNames = new Set(["jest", ...importedJestNames(program)]);
    walk(program, types, (node) => {
      if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression" || !node.arguments[1]) return;
      const isMock = types.isIdentifier(node.callee.property, { name: "mock" });
      if (isMock && jestNames.has(rootName(node.callee))) factories.push(node.arguments[1]);
    });
  }
  return (at) => factories.some(({ start, end }) => start! <= at.start! && at.end! <= end!);
}

function importedJestNames({ body }: t.Program): string[] {
  return body.flatMap((statement) =>
    statement.type === "ImportDeclaration" && statement.source.value === "@jest/globals"
      ? statement.specifiers.map(({ local }) => local.name)
      : [],
  );
}

/** The name that a chain such as `jest.unmock(…).mock` starts with. */
function rootName(node: t.Node): string {
  while (node.type === "MemberExpression" || node.type === "CallExpression") {
    node = node.type === "MemberExpression" ? node.object : node.callee;
  }
  return node.type === "Identifier" ? node.name : "";
}
