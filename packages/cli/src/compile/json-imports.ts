import type { PluginObj, types as t } from "@babel/core";
import { isTypeOnly } from "@demerara/syntax";
import type { Babel } from "../project/babel.js";

/** TypeScript's `resolveJsonModule` imports JSON without the attribute that Node insists on, and by key too. */
export function jsonImportsPlugin({ types: t, template }: Babel): PluginObj {
  function valueOf(specifier: t.ImportDeclaration["specifiers"][number], json: t.Identifier): t.Expression {
    if (t.isImportNamespaceSpecifier(specifier)) return template.expression.ast`{ ...${json}, default: ${json} }`;
    if (t.isImportDefaultSpecifier(specifier)) return json;
    const key = t.isIdentifier(specifier.imported) ? specifier.imported.name : specifier.imported.value;
    return key === "default" ? json : t.memberExpression(json, t.stringLiteral(key), true);
  }

  return {
    name: "demerara-json-imports",
    // Before the preset's `pre`, which then compiles the import as any other of data.
    pre({ path }) {
      for (const statement of path.get("body")) {
        const { node } = statement;
        if (!t.isImportDeclaration(node) || isTypeOnly(node) || node.attributes?.length) continue;
        if (!/\.json$/i.test(node.source.value)) continue;
        node.attributes = [t.importAttribute(t.identifier("type"), t.stringLiteral("json"))];
        if (node.specifiers.every((specifier) => t.isImportDefaultSpecifier(specifier))) continue;

        const json = path.scope.generateUidIdentifier("json");
        const bindings = node.specifiers
          .filter((specifier) => !isTypeOnly(specifier))
          .map((specifier) => t.variableDeclarator(specifier.local, t.cloneNode(valueOf(specifier, json))));
        node.specifiers = [t.importDefaultSpecifier(json)];
        const { body } = path.node;
        if (bindings.length > 0) body.splice(body.indexOf(node) + 1, 0, t.variableDeclaration("const", bindings));
        path.scope.crawl();
      }
    },
    visitor: {},
  };
}
