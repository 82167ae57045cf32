import path from "node:path";
import type { NodePath, PluginObj, types as t } from "@babel/core";
import { describeError } from "@demerara/syntax";
import { isTypeOnly } from "../compile/survey.js";
import { isInside } from "../file-system.js";
import { outputName } from "../project/extensions.js";
import { findImport, isRelative, type Request } from "../project/find-import.js";
import type { Project } from "../project/project.js";
import { outputOf, type Layout } from "./layout.js";

type Style = Request["style"];

/** Points each specifier that means one of the project's files at that file's output, spelt out as Node needs it. */
export function rewriteSpecifiers(importer: string, layout: Layout, project: Project, converted: boolean): PluginObj {
  function rewrite(source: NodePath<t.Node | null | undefined>, style: Style): void {
    if (source.isStringLiteral()) {
      const specifier = outputSpecifier(source.node.value, style, source);
      // Without `extra`, Babel prints the value and not the old text.
      if (specifier !== source.node.value) Object.assign(source.node, { value: specifier, extra: undefined });
    } else if (source.isTemplateLiteral() && isRelative(source.node.quasis[0]!.value.raw)) {
      const end = source.node.quasis.at(-1)!.value;
      end.raw = end.cooked = end.raw.replace(/\.\w+$/, (extension) => outputName(`_${extension}`).slice(1));
    }
  }

  function outputSpecifier(specifier: string, style: Style, at: NodePath): string {
    const found = findImport({ specifier, importer, style }, project);
    if (!found) return specifier;
    const built =
      isInside(layout.root, found.file) &&
      !found.file.includes(`${path.sep}node_modules${path.sep}`, layout.root.length);
    if (!built && outputName(found.file) !== found.file) {
      throw at.buildCodeFrameError(describeError("import-outside-build", { specifier }));
    }
    // What is not built stays where it is, and Node finds that by `#name` or an absolute path as well as before.
    if (!built && (specifier.startsWith("#") || path.isAbsolute(specifier))) return specifier;
    const target = built ? outputOf(found.file, layout) : found.file;
    return relativeSpecifier(outputOf(importer, layout), target, style) + found.suffix;
  }

  function declaration(path: NodePath<t.ImportDeclaration | t.ExportAllDeclaration | t.ExportNamedDeclaration>): void {
    if (!isTypeOnly(path.node)) rewrite(path.get("source") as NodePath, converted ? "require" : "import");
  }

  return {
    name: "demerara-rewrite-specifiers",
    visitor: {
      ImportDeclaration: declaration,
      ExportAllDeclaration: declaration,
      ExportNamedDeclaration: declaration,
      ImportExpression: (path) => rewrite(path.get("source"), "import"),
      TSExternalModuleReference: (path) => rewrite(path.get("expression"), "require"),
      CallExpression(path) {
        const style = calledStyle(path.get("callee"));
        const [source] = path.get("arguments");
        if (style && source) rewrite(source, style);
      },
    },
  };
}

function calledStyle(callee: NodePath): Style | undefined {
  if (callee.isImport()) return "import";
  if (callee.isIdentifier({ name: "require" }) || callee.matchesPattern("require.resolve")) {
    const declared = callee.scope.getBinding("require")?.path;
    return !declared || declared.getSource().includes("createRequire") ? "require" : undefined;
  }
  return undefined;
}

/** An import is a URL, in which `%`, `#` and `?` are special. */
export function relativeSpecifier(from: string, to: string, style: Style): string {
  const relative = path.relative(path.dirname(from), to).replaceAll(path.sep, "/");
  const text = style === "import" ? relative.replace(/[%#?]/g, encodeURIComponent) : relative;
  return text.startsWith("../") ? text : `./${text}`;
}
