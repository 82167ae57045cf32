import path from "node:path";
import type { NodePath, types as t } from "@babel/core";
import { isTypeOnly } from "@demerara/syntax";
import type { Draft } from "@demerara/transform";
import { isFile, isInside } from "../file-system.js";
import { type Format, outputName } from "../project/extensions.js";
import { findImport, isRelative, targetOfUrl, type Request } from "../project/find-import.js";
import type { Project } from "../project/project.js";
import { aliasesInto, aliasFunction } from "./computed-specifiers.js";
import { outputOf, type Layout } from "./layout.js";

type Use = Pick<Request, "style" | "wants">;

const IMPORT: Use = { style: "import", wants: "code" };
const REQUIRE: Use = { style: "require", wants: "code" };

/** Points each specifier that means one of the project's files at that file's output, spelt out as Node needs it. */
export function rewriteSpecifiers({ file, types }: Draft, format: Format, layout: Layout, project: Project): void {
  const importer = file.filename!;
  const seen = new Set<t.Node>();

  function rewrite(source: NodePath<t.Node | null | undefined>, use: Use): void {
    const { node } = source;
    if (!node || seen.has(node)) return;
    seen.add(node);
    if (node.type === "StringLiteral") return setValue(node, outputSpecifier(node.value, use, node));
    if (node.type === "TemplateLiteral" && use.wants !== "data") rewriteTemplate(node, use);
    if (source.isExpression() && !isRelativeTemplate(node)) resolveAtRunTime(source, use);
  }

  function rewriteTemplate(node: t.TemplateLiteral, use: Use): void {
    const end = node.quasis.at(-1)!;
    const { raw } = end.value;
    let text = raw;
    if (node.expressions.length === 0 && !raw.includes("\\")) text = outputSpecifier(raw, use, node);
    else if (isRelativeTemplate(node) || startsWithAlias(node, use)) {
      text = raw.replace(/\.\w+$/, (extension) => outputName(`_${extension}`).slice(1));
    }
    if (text !== raw) end.value = { raw: text.replace(/[`\\]|\$\{/g, "\\$&"), cooked: text };
  }

  function aliasesFor(use: Use): ReturnType<typeof aliasesInto> {
    return aliasesInto(layout.root, { ...use, importer }, project, (target) => specifierOf(target, use));
  }

  function startsWithAlias({ quasis }: t.TemplateLiteral, use: Use): boolean {
    return aliasesFor(use).some(([[start]]) => quasis[0]!.value.raw.startsWith(start!));
  }

  function resolveAtRunTime(source: NodePath<t.Expression>, use: Use): void {
    const aliases = aliasesFor(use);
    if (aliases.length === 0) return;
    const key = `aliases ${JSON.stringify(aliases)}`;
    const resolve = file.hoistedFunction(key, "resolveAlias", source.node, ({ self }) => aliasFunction(self, aliases));
    const call = types.callExpression(resolve, [source.node]);
    seen.add(call);
    source.replaceWith(call);
  }

  function outputSpecifier(specifier: string, use: Use, at: t.Node): string {
    // A URL in full is kept: it may be meant for another machine.
    const found = specifier.startsWith("file:") ? undefined : findImport({ ...use, specifier, importer }, project);
    if (!found) return specifier;
    const built = isBuilt(found.file);
    if (!built && use.wants !== "data" && outputName(found.file) !== found.file) {
      throw file.error(at, "import-outside-build", { specifier });
    }
    // What is not built stays where it is, and Node finds that by `#name` or an absolute path as well as before.
    if (!built && found.isExact && !isRelative(specifier)) return specifier;
    return specifierOf(found.file, use) + found.suffix;
  }

  function specifierOf(target: string, { style }: Use): string {
    return relativeSpecifier(outputOf(importer, layout), isBuilt(target) ? outputOf(target, layout) : target, style);
  }

  function isBuilt(target: string): boolean {
    return isInside(layout.root, target) && !target.includes(`${path.sep}node_modules${path.sep}`, layout.root.length);
  }

  /** As in `new Worker(new URL("./worker.ts", import.meta.url))`. A URL is exact: only its extension changes. */
  function rewriteUrl(source: t.StringLiteral): void {
    const target = targetOfUrl(source.value, importer);
    if (!target || !isFile(target.file) || seen.has(source)) return;
    seen.add(source);
    // One with no place in the source is a data import's, and must still reach a file that is not built.
    if (!isBuilt(target.file) && !source.loc) setValue(source, specifierOf(target.file, IMPORT));
    else if (isBuilt(target.file)) setValue(source, outputName(source.value));
  }

  function declaration(path: NodePath<t.ImportDeclaration | t.ExportAllDeclaration | t.ExportNamedDeclaration>): void {
    if (isTypeOnly(path.node)) return;
    const { style } = format === "commonjs" ? REQUIRE : IMPORT;
    rewrite(path.get("source") as NodePath, { style, wants: path.node.attributes?.length ? "data" : "code" });
  }

  file.scopedProgram().traverse({
    ImportDeclaration: declaration,
    ExportAllDeclaration: declaration,
    ExportNamedDeclaration: declaration,
    ImportExpression: (path) => rewrite(path.get("source"), IMPORT),
    TSExternalModuleReference: (path) => rewrite(path.get("expression"), REQUIRE),
    NewExpression(path) {
      const [source, base] = path.get("arguments");
      const isOwnUrl = base !== undefined && isImportMeta(base, "url");
      if (path.get("callee").isIdentifier({ name: "URL" }) && isOwnUrl && source?.isStringLiteral())
        rewriteUrl(source.node);
    },
    CallExpression(path) {
      const use = useOf(path.get("callee"));
      const [source] = path.get("arguments");
      if (use && source) rewrite(source, use);
    },
  });
}

function setValue(literal: t.StringLiteral, value: string): void {
  // Without `extra`, the value is printed and not the old text.
  if (value !== literal.value) Object.assign(literal, { value, extra: undefined });
}

function isRelativeTemplate(node: t.Node): boolean {
  return node.type === "TemplateLiteral" && isRelative(node.quasis[0]!.value.raw);
}

function isImportMeta({ node }: NodePath, property: string): boolean {
  if (node.type !== "MemberExpression" || node.computed) return false;
  return node.object.type === "MetaProperty" && node.property.type === "Identifier" && node.property.name === property;
}

function useOf(callee: NodePath): Use | undefined {
  if (isImportMeta(callee, "resolve")) return { style: "import", wants: "url" };
  if (!callee.isIdentifier({ name: "require" }) && !callee.matchesPattern("require.resolve")) return undefined;
  const declared = callee.scope.getBinding("require")?.path;
  return !declared || declared.getSource().includes("createRequire") ? REQUIRE : undefined;
}

/** An import is a URL, in which `%`, `#` and `?` are special. */
export function relativeSpecifier(from: string, to: string, style: Request["style"]): string {
  const relative = path.relative(path.dirname(from), to).replaceAll(path.sep, "/");
  const text = style === "import" ? relative.replace(/[%#?]/g, encodeURIComponent) : relative;
  return text.startsWith("../") ? text : `./${text}`;
}
