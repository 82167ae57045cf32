import path from "node:path";
import type { NodePath, PluginObj, types as t } from "@babel/core";
import { describeError, isTypeOnly } from "@demerara/syntax";
import { isFile, isInside } from "../file-system.js";
import { outputName } from "../project/extensions.js";
import { findImport, isRelative, targetOfUrl, type Request } from "../project/find-import.js";
import type { Project } from "../project/project.js";
import { outputOf, type Layout } from "./layout.js";

type Style = Request["style"];

/** Points each specifier that means one of the project's files at that file's output, spelt out as Node needs it. */
export function rewriteSpecifiers(importer: string, layout: Layout, project: Project, converted: boolean): PluginObj {
  function rewrite(source: NodePath<t.Node | null | undefined>, style: Style): void {
    if (source.isStringLiteral()) {
      setValue(source.node, outputSpecifier(source.node.value, style, source));
    } else if (source.isTemplateLiteral() && isRelative(source.node.quasis[0]!.value.raw)) {
      const end = source.node.quasis.at(-1)!.value;
      end.raw = end.cooked = end.raw.replace(/\.\w+$/, (extension) => outputName(`_${extension}`).slice(1));
    }
  }

  function outputSpecifier(specifier: string, style: Style, at: NodePath): string {
    const found = findImport({ specifier, importer, style }, project);
    if (!found) return specifier;
    const built = isBuilt(found.file);
    if (!built && outputName(found.file) !== found.file) {
      throw at.buildCodeFrameError(describeError("import-outside-build", { specifier }));
    }
    // What is not built stays where it is, and Node finds that by `#name` or an absolute path as well as before.
    if (!built && (specifier.startsWith("#") || path.isAbsolute(specifier))) return specifier;
    const target = built ? outputOf(found.file, layout) : found.file;
    return relativeSpecifier(outputOf(importer, layout), target, style) + found.suffix;
  }

  function isBuilt(file: string): boolean {
    return isInside(layout.root, file) && !file.includes(`${path.sep}node_modules${path.sep}`, layout.root.length);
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
      NewExpression(path) {
        const [source, base] = path.get("arguments");
        const isOwnUrl = base !== undefined && isImportMeta(base, "url");
        if (!path.get("callee").isIdentifier({ name: "URL" }) || !isOwnUrl || !source?.isStringLiteral()) return;
        // As in `new Worker(new URL("./worker.ts", import.meta.url))`. A URL is exact: only its extension changes.
        const file = targetOfUrl(source.node.value, importer)?.file;
        if (file && isFile(file) && isBuilt(file)) setValue(source.node, outputName(source.node.value));
      },
      CallExpression(path) {
        const style = calledStyle(path.get("callee"));
        const [source] = path.get("arguments");
        if (style && source) rewrite(source, style);
      },
    },
  };
}

function setValue(literal: t.StringLiteral, value: string): void {
  // Without `extra`, Babel prints the value and not the old text.
  if (value !== literal.value) Object.assign(literal, { value, extra: undefined });
}

function isImportMeta({ node }: NodePath, property: string): boolean {
  if (node.type !== "MemberExpression" || node.computed) return false;
  return node.object.type === "MetaProperty" && node.property.type === "Identifier" && node.property.name === property;
}

function calledStyle(callee: NodePath): Style | undefined {
  if (callee.isImport() || isImportMeta(callee, "resolve")) return "import";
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
