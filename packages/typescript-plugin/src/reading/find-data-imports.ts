import type { Span } from "@demerara/syntax";
import type * as ts from "typescript";
import { dataMark } from "../marks.js";
import type { CarriedTree } from "./carried-tree.js";
import { compileError } from "./problems.js";
import type { Problem, SwapSite } from "./site.js";

/** Each has a module in declarations/data-modules.ts. A JSON file is typed by TypeScript itself. */
const DECLARED_TYPES = new Set(["text", "bytes", "css"]);

type Declaration = ts.ImportDeclaration | ts.ExportDeclaration;

export interface DataImport {
  sites: SwapSite[];
  problems: Problem[];
}

/** What TypeScript must see in place of the specifier and attributes of `node`, if it is an import that has any. */
export function findDataImport(tree: CarriedTree, node: ts.Node): DataImport | undefined {
  const { ts } = tree;
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return staticImport(tree, node);
  const isImportCall = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isImportCall ? dynamicImport(tree, node) : undefined;
}

function staticImport(tree: CarriedTree, node: Declaration): DataImport | undefined {
  const { ts } = tree;
  const { attributes, moduleSpecifier } = node;
  if (!attributes || !moduleSpecifier) return undefined;
  const span = tree.spanOf(attributes);
  const isTypeOnly = ts.isImportDeclaration(node) ? node.importClause?.isTypeOnly : node.isTypeOnly;
  const value = attributes.elements.find(({ name }) => name.text === "type")?.value;
  const type = !isTypeOnly && value && ts.isStringLiteral(value) ? value.text : undefined;

  const standard = attributes.getText(tree.file).replace(/^assert/, "with");
  if (type === undefined) return { sites: tree.constructAt(span.start) ? [swap(span, standard)] : [], problems: [] };
  const problems = namedImports(tree, node).map((name) => compileError("named-data-import", tree.spanOf(name)));
  return { sites: [...retarget(tree, moduleSpecifier, type), unchecked(span, standard)], problems };
}

function namedImports({ ts }: CarriedTree, node: Declaration): ts.Node[] {
  const list = ts.isImportDeclaration(node) ? node.importClause?.namedBindings : node.exportClause;
  const elements = list && "elements" in list ? [...list.elements] : [];
  return elements.map(({ propertyName, name }) => propertyName ?? name).filter(({ text }) => text !== "default");
}

function dynamicImport(
  tree: CarriedTree,
  { arguments: [specifier, options] }: ts.CallExpression,
): DataImport | undefined {
  const value = soleProperty(tree, soleProperty(tree, options, ["with", "assert"]), ["type"]);
  if (!specifier || !options || !value || !tree.ts.isStringLiteralLike(value)) return undefined;
  const standard = `{ with: { type: ${JSON.stringify(value.text)} } }`;
  return { sites: [...retarget(tree, specifier, value.text), unchecked(tree.spanOf(options), standard)], problems: [] };
}

/** The value of an object literal's only property, if that has one of `names`. */
function soleProperty({ ts }: CarriedTree, node: ts.Node | undefined, names: string[]): ts.Node | undefined {
  const [property, ...others] = node && ts.isObjectLiteralExpression(node) ? node.properties : [];
  if (!property || others.length > 0 || !ts.isPropertyAssignment(property)) return undefined;
  return "text" in property.name && names.includes(property.name.text) ? property.initializer : undefined;
}

function retarget(tree: CarriedTree, specifier: ts.Node, type: string): SwapSite[] {
  const isDeclared = DECLARED_TYPES.has(type) && tree.ts.isStringLiteralLike(specifier);
  const span = tree.spanOf(specifier);
  return isDeclared ? [swap(span, tree.textOf(span).replace(/.$/, `${dataMark(type)}$&`))] : [];
}

/** Demerara compiles attributes for every `module` setting. The spaces keep TypeScript's objections off the source. */
function unchecked(span: Span, text: string): SwapSite {
  return swap(span, ` ${text} `);
}

function swap(span: Span, text: string): SwapSite {
  return { kind: "swap", ...span, text };
}
