import { isPathEntry } from "@demerara/syntax";
import { isAsConst, type Node } from "../analysis/tree.js";
import { BuiltInModules } from "../built-ins/modules.js";
import type { File } from "../file.js";
import { replaceExpression } from "../text/placing.js";

/** `#{ … }` becomes `Record({ … })` and `#[ … ]` becomes `Tuple( … )`. A record with a path belongs to `deepPath`. */
export function ejectRecordsAndTuples(file: File): void {
  const { tree, rewriter } = file;
  for (const node of tree.ofType("RecordExpression")) {
    if (node.properties.some(isPathEntry)) continue;
    replaceExpression(file, node, () => ({
      text: record(file, node, rewriter.text({ start: node.start + 1, end: node.end })),
      shape: "call",
    }));
  }
  for (const node of tree.ofType("TupleExpression")) {
    replaceExpression(file, node, () => {
      const items = rewriter.text({ start: node.start + 2, end: node.end - 1 });
      // A call takes only so many arguments, and a spread may give more.
      const hasSpread = node.elements.some(({ type }: Node) => type === "SpreadElement");
      const assertion = isConstant(file, node) ? " as const" : "";
      const text =
        hasSpread || assertion
          ? `${runtime(file, node, "tuple")}([${items}]${assertion})`
          : `${runtime(file, node, "Tuple")}(${items})`;
      return { text, shape: "call" };
    });
  }
  for (const name of ["Record", "Tuple"]) {
    for (const read of file.readsOfGlobal(name)) {
      file.sites++;
      rewriter.replace(read, () => file.spelledOut(read, runtime(file, read, name)));
    }
  }
}

/** The record with the properties of the expression `object`. */
export function record(file: File, site: Node, object: string): string {
  return `${runtime(file, site, "Record")}(${object}${object.startsWith("{") && isConstant(file, site) ? " as const" : ""})`;
}

/** Whether TypeScript's `as const` reaches a literal. It does not reach into a call. */
function isConstant(file: File, node: Node): boolean {
  const parent = file.tree.parentOf(node);
  const passesOn = /^((Record|Tuple|Object|Array)Expression|(Object|Path)Property|SpreadElement)$/.test(parent.type);
  return isAsConst(parent) || (passesOn && isConstant(file, parent));
}

function runtime(file: File, site: Node, name: string): string {
  return isImportedAt(file, site, name) ? name : file.imports.reference(file.helpers("/records"), name, site);
}

/** Whether the file's own import of `js:record-tuple` serves. */
function isImportedAt(file: File, site: Node, name: string): boolean {
  const { tree, names } = file;
  if (names.scopeOf(name, site) !== tree.program || file.source.includes("jest.mock")) return false;
  return tree
    .ofType("ImportDeclaration")
    .some(
      ({ source, specifiers }) =>
        source.value === "js:record-tuple" &&
        specifiers.some(({ imported, local }: Node) => imported?.name === name && local.name === name) &&
        BuiltInModules.of(file).pathOf(source.value) === file.helpers("/js/record-tuple"),
    );
}
