import type { PluginObj } from "@babel/core";
import type { Babel } from "../project/babel.js";

/** TypeScript's `resolveJsonModule` imports JSON without the attribute that Node insists on. */
export function jsonImportsPlugin({ types: t }: Babel): PluginObj {
  return {
    name: "demerara-json-imports",
    // Before the preset's `pre`, which then compiles the import as any other of data.
    pre({ ast }) {
      for (const node of ast.program.body) {
        if (!t.isImportDeclaration(node) || node.importKind === "type" || node.attributes?.length) continue;
        const takesWhole = node.specifiers.every((specifier) => t.isImportDefaultSpecifier(specifier));
        if (takesWhole && /\.json$/i.test(node.source.value)) {
          node.attributes = [t.importAttribute(t.identifier("type"), t.stringLiteral("json"))];
        }
      }
    },
    visitor: {},
  };
}
