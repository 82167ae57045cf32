import type { NodePath, types as t } from "@babel/core";

/** Makes each use of an imported name read the export as it is then. The import declarations must be gone. */
export function readThrough(program: NodePath<t.Program>, imports: Map<string, t.Expression>, types: typeof t): void {
  // As constants, the names have bindings again, and an assignment to one throws as it does to an import.
  const constants = [...imports.keys()].map((name) =>
    types.variableDeclarator(types.identifier(name), types.buildUndefinedNode()),
  );
  const declaration = types.variableDeclaration("const", constants);
  program.node.body.unshift(declaration);
  program.scope.crawl();

  const assigned = new Set<t.Node>();
  for (const [name, value] of imports) {
    const { referencePaths, constant, path } = program.scope.getBinding(name)!;
    if (!constant) assigned.add(path.node);
    for (const use of referencePaths) {
      const isCalled = (use.key === "callee" && !use.parentPath!.isNewExpression()) || use.key === "tag";
      const read = Object.assign(types.cloneNode(value), { loc: use.node.loc });
      if (use.parentPath!.isUpdateExpression()) continue;
      use.replaceWith(isCalled ? types.sequenceExpression([types.numericLiteral(0), read]) : read);
    }
  }

  declaration.declarations = constants.filter((constant) => assigned.has(constant));
  if (assigned.size === 0) program.node.body.shift();
  program.scope.crawl();
}
