import * as t from "@babel/types";
import { staticString } from "@demerara/lowering";
import type { Draft } from "@demerara/transform";

/** An `import`, `export … from` or `import()` whose one attribute is a `type` that is known at compile time. */
export interface DataImport {
  readonly type: string;
  /** The specifier's text: one piece, or the pieces around the holes of a template. */
  readonly pieces: readonly [string, ...string[]];
  /** Replaces the specifier's text, and drops the attributes. */
  rewrite(pieces: readonly string[]): void;
  /** Makes an `import()` reject. A declaration has no such thing. */
  readonly reject?: (message: string) => void;
  /** Makes an `import()` choose among modules: for each value that its template may have, what to import. */
  readonly expand?: (specifiers: ReadonlyMap<string, string>) => void;
}

type Declaration = t.ImportDeclaration | t.ExportNamedDeclaration | t.ExportAllDeclaration;

const REJECTION = "(async () => { throw new globalThis.Error(%%message%%); })()";
const CHOICE = `(async (specifier, modules) => {
  if (specifier in modules) return modules[specifier]();
  throw new globalThis.Error(%%message%% + specifier);
})(%%template%%, %%modules%%)`;

/** Every spelling of attributes has this, on an import or in the options of `import()`. `with {@link` is prose. */
export function mayImportData(source: string): boolean {
  return /\b(?:with|assert)["']?\s*(?:[{<:/](?!@)|["']?type\b)/.test(source);
}

/** Finds the data imports of a program that has been lowered, so that all attributes have the standard spelling. */
export function findDataImports(draft: Draft): DataImport[] {
  const found: Array<DataImport | undefined> = [];
  t.traverseFast(draft.program, (node) => {
    if (t.isImportExpression(node)) found.push(inExpression(node, draft));
    else if (t.isImportOrExportDeclaration(node) && "source" in node) found.push(inDeclaration(node));
  });
  return found.filter((dataImport) => dataImport !== undefined);
}

function inDeclaration(node: Declaration): DataImport | undefined {
  const [attribute, other] = node.attributes ?? [];
  const type = attribute && !other && nameOf(attribute.key) === "type" ? attribute.value.value : undefined;
  const kind = t.isImportDeclaration(node) ? node.importKind : node.exportKind;
  if (!node.source || type === undefined || kind === "type" || kind === "typeof") return undefined;
  const { source } = node;
  return {
    type,
    pieces: [source.value],
    rewrite(pieces) {
      setPieces(source, pieces);
      node.attributes = [];
    },
  };
}

function inExpression(node: t.ImportExpression, draft: Draft): DataImport | undefined {
  const { source } = node;
  const type = staticString(onlyProperty(onlyProperty(node.options, "with"), "type"));
  if (type === undefined || !(t.isStringLiteral(source) || t.isTemplateLiteral(source))) return undefined;
  const pieces = t.isStringLiteral(source) ? [source.value] : source.quasis.map(({ value }) => value.cooked!);
  return {
    type,
    pieces: pieces as [string, ...string[]],
    rewrite(pieces) {
      setPieces(source, pieces);
      node.options = null;
    },
    reject: (message) =>
      void Object.assign(node, draft.template.expression(REJECTION)({ message: t.stringLiteral(message) })),
    expand(specifiers) {
      const modules = t.objectExpression([...specifiers].map(([key, specifier]) => importerOf(key, specifier)));
      const message = t.stringLiteral("The bundle holds no data file ");
      Object.assign(node, draft.template.expression(CHOICE)({ message, template: source, modules }));
    },
  };
}

function importerOf(key: string, specifier: string): t.ObjectProperty {
  const load = t.arrowFunctionExpression([], t.importExpression(t.stringLiteral(specifier)));
  return t.objectProperty(t.stringLiteral(key), load);
}

function setPieces(specifier: t.StringLiteral | t.TemplateLiteral, pieces: readonly string[]): void {
  if (t.isStringLiteral(specifier)) {
    specifier.value = pieces.join("");
    return;
  }
  specifier.quasis.forEach((quasi, index) => {
    const cooked = pieces[index]!;
    quasi.value = { cooked, raw: cooked.replace(/[\\`]|\$\{/g, "\\$&") };
  });
}

/** The value of an object literal's one property, if it has this name. Any other entry is the host's to deal with. */
function onlyProperty(object: t.Node | null | undefined, name: string): t.Node | undefined {
  if (t.isTSAsExpression(object) || t.isTSSatisfiesExpression(object)) return onlyProperty(object.expression, name);
  if (!t.isObjectExpression(object) || object.properties.length !== 1) return undefined;
  const [entry] = object.properties;
  return t.isObjectProperty(entry) && !entry.computed && nameOf(entry.key) === name ? entry.value : undefined;
}

function nameOf(key: t.Node): string | undefined {
  if (t.isIdentifier(key)) return key.name;
  return t.isStringLiteral(key) ? key.value : undefined;
}
