import type * as t from "@babel/types";
import { type ExportStarStarDeclaration, isTypeOnly, type Span } from "@demerara/syntax";
import { dataMark } from "../marks.js";
import { compileError } from "../reading/problems.js";
import { type SourceTree, spanOf } from "../reading/source-tree.js";
import type { Site } from "../translation/translator.js";

/** Each has a module in declarations/data-modules.ts. A JSON file is typed by TypeScript itself. */
const DECLARED_TYPES = new Set(["text", "bytes", "css"]);

type Declaration = t.ImportDeclaration | t.ExportNamedDeclaration | t.ExportAllDeclaration | ExportStarStarDeclaration;

/** Attributes get the standard spelling, and the specifier of a data file leads to a module that has its type. */
export function moduleAttributes(tree: SourceTree): Site[] {
  return [
    ...tree
      .all("ImportDeclaration", "ExportNamedDeclaration", "ExportAllDeclaration", "ExportStarStarDeclaration")
      .flatMap((node) => staticImport(tree, node)),
    ...tree.all("ImportExpression").flatMap((node) => dynamicImport(tree, node)),
  ];
}

function staticImport(tree: SourceTree, node: Declaration): Site[] {
  if (!node.source) return [];
  const span = { start: tree.skipTrivia(node.source.end!), end: node.end! };
  if (tree.source[span.end - 1] === ";") span.end--;
  if (span.start >= span.end) return [];

  const attributes = node.attributes ?? [];
  const standard = `with { ${attributes.map((attribute) => tree.textOf(spanOf(attribute))).join(", ")} }`;
  const type = attributes.find(({ key }) => nameOf(key) === "type")?.value.value;
  if (type === undefined || isTypeOnly(node)) return node.extra?.attributeSpelling ? [swap(span, standard)] : [];
  tree.problems.push(...namedImports(node).map((name) => compileError("named-data-import", spanOf(name))));
  return [...retarget(tree, node.source, type), unchecked(span, standard)];
}

function namedImports(node: Declaration): t.Node[] {
  const specifiers = "specifiers" in node ? node.specifiers : [];
  return specifiers
    .flatMap((one) => (one.type === "ImportSpecifier" ? one.imported : one.type === "ExportSpecifier" ? one.local : []))
    .filter((name) => nameOf(name) !== "default");
}

function dynamicImport(tree: SourceTree, { source, options }: t.ImportExpression): Site[] {
  const type = stringOf(soleProperty(soleProperty(options, ["with", "assert"]), ["type"]));
  if (type === undefined) return [];
  const standard = `{ with: { type: ${JSON.stringify(type)} } }`;
  return [...retarget(tree, source, type), unchecked(spanOf(options!), standard)];
}

/** The value of an object literal's only property, if that has one of `names`. */
function soleProperty(node: t.Node | null | undefined, names: string[]): t.Node | undefined {
  const [property, ...others] = node?.type === "ObjectExpression" ? node.properties : [];
  if (property?.type !== "ObjectProperty" || property.computed || others.length > 0) return undefined;
  return names.includes(nameOf(property.key) ?? "") ? property.value : undefined;
}

function nameOf(node: t.Node): string | undefined {
  return node.type === "Identifier" ? node.name : stringOf(node);
}

function stringOf(node: t.Node | undefined): string | undefined {
  if (node?.type === "StringLiteral") return node.value;
  return node?.type === "TemplateLiteral" && node.quasis.length === 1 ? node.quasis[0]!.value.cooked : undefined;
}

function retarget(tree: SourceTree, specifier: t.Node, type: string): Site[] {
  const isDeclared = DECLARED_TYPES.has(type) && stringOf(specifier) !== undefined;
  const span = spanOf(specifier);
  return isDeclared ? [swap(span, tree.textOf(span).replace(/.$/, `${dataMark(type)}$&`))] : [];
}

/** Demerara compiles attributes for every `module` setting. The spaces keep TypeScript's objections off the source. */
function unchecked(span: Span, text: string): Site {
  return swap(span, ` ${text} `);
}

function swap(span: Span, text: string): Site {
  return { ...span, write: () => text };
}
