// The `import` and `export … from` declarations that name a built-in module.
import { isTypeOnly } from "@demerara/syntax";
import { readsValue } from "../analysis/free-reads.js";
import { boundNames } from "../analysis/names.js";
import type { Node } from "../analysis/tree.js";
import type { File } from "../file.js";
import { BuiltInModules } from "./modules.js";
import { namespaceAt } from "./registry.js";

export function ejectDeclarations(file: File): void {
  const { tree, rewriter } = file;
  const modules = BuiltInModules.of(file);
  const fromRegistry: Node[] = [];
  for (const node of tree.nodes) {
    if (!/^(Import|Export\w+)Declaration$/.test(node.type) || !/^(js|std):/.test(node.source?.value)) continue;
    const specifier: string = node.source.value;
    const path = isTypeOnly(node) ? modules.typesOf(specifier) : modules.pathOf(specifier, takenNames(file, node));
    if (path) rewriter.replace(node.source, file.quote(path));
    else if (!isTypeOnly(node)) fromRegistry.push(node);
    if (path || !isTypeOnly(node)) file.sites++;
  }
  if (fromRegistry.length > 0) moveToRegistry(file, fromRegistry);
}

/** The exports that a declaration needs at run time. */
function takenNames(file: File, declaration: Node): string[] {
  const specifiers: Node[] = declaration.specifiers ?? [];
  return specifiers.filter((node) => !isType(file, node) && !/Namespace/.test(node.type)).map(importedName);
}

/** A typed file may import a type without saying so. Where it passes one on, only the capital letter tells. */
function isType(file: File, specifier: Node): boolean {
  const { tree, names } = file;
  if (isTypeOnly(specifier)) return true;
  if (specifier.type === "ExportSpecifier") {
    const exports = BuiltInModules.of(file).exportsOf(tree.parentOf(specifier).source.value);
    const name = importedName(specifier);
    return file.isTypeScript && exports.length > 0 && !exports.includes(name) && /^[A-Z]/.test(name);
  }
  if (specifier.type !== "ImportSpecifier") return false;
  const uses = names.mentionsOf(specifier.local.name).filter((use) => use !== specifier.local);
  return uses.length > 0 && !uses.some((use) => readsValue(use, tree) || tree.parentOf(use).type === "ExportSpecifier");
}

function importedName({ type, imported, local }: Node): string {
  if (type.includes("Default")) return "default";
  const { name, value } = imported ?? local;
  return name ?? value;
}

/** Imports are hoisted, so the constants in their place go right after the file's opening imports. */
function moveToRegistry(file: File, declarations: Node[]): void {
  const { rewriter, tree, source } = file;
  const body: Node[] = tree.program.body;
  const firstOwn = body.findIndex((node) => !node.source);
  const anchor = body[(firstOwn < 0 ? body.length : firstOwn) - 1];
  const statements = declarations.flatMap((node) => statementsFor(file, node, declarations));
  for (const node of declarations) {
    const lineBreak = /^[ \t]*\r?\n/.exec(source.slice(node.end, node.end + 80))?.[0] ?? "";
    if (node !== anchor) rewriter.replace({ start: node.start, end: node.end + lineBreak.length }, "");
  }
  if (!anchor) file.prologue.push(...statements);
  else
    rewriter.wrap(anchor, () =>
      [...(declarations.includes(anchor) ? [] : [rewriter.text(anchor)]), ...statements].join("\n"),
    );
}

function statementsFor(file: File, node: Node, declarations: Node[]): string[] {
  const { semicolon, quote } = file;
  const specifier: string = node.source.value;
  const modules = BuiltInModules.of(file);
  const namespace = (): string => namespaceAt(file, node, specifier);
  const isImport = node.type === "ImportDeclaration";
  const specifiers: Node[] = node.specifiers ?? [];
  const types = specifiers
    .filter((taken) => isType(file, taken))
    .map((taken) => file.source.slice(taken.start, taken.end));
  const typeList = file.isTypeScript
    ? `type { ${types.map((text) => text.replace(/^type\s+/, "")).join(", ")} }`
    : `{ ${types.map((text) => text.replace(/^(?!type(of)?\s)/, "type ")).join(", ")} }`;
  const typeSource = quote(modules.typesOf(specifier) ?? specifier);
  const statements = types.length > 0 ? [`${isImport ? "import" : "export"} ${typeList} from ${typeSource}`] : [];

  const named: string[] = [];
  const exported: string[] = [];
  const bind = (name: string | undefined, local: string): void => {
    const key = name === undefined || /^[\p{IDS}$_][\p{IDC}$]*$/u.test(name) ? name : quote(name);
    if (key === undefined) statements.push(`const ${local} = ${namespace()}`);
    else named.push(key === local ? key : `${key}: ${local}`);
  };
  const pass = (name: string | undefined, as: string): void => {
    const local = file.variable(`${as.replace(/\W/g, "")}Export`);
    bind(name, local);
    exported.push(`${local} as ${as}`);
  };
  for (const taken of specifiers.filter((each) => !isType(file, each))) {
    const name = /Namespace/.test(taken.type) ? undefined : importedName(taken);
    if (isImport) bind(name, taken.local.name);
    else pass(name, file.source.slice(taken.exported.start, taken.exported.end));
  }
  if (node.type === "ExportAllDeclaration") for (const name of starExports(file, node, declarations)) pass(name, name);

  if (named.length > 0) statements.push(`const { ${named.join(", ")} } = ${namespace()}`);
  if (exported.length > 0) statements.push(`export { ${exported.join(", ")} }`);
  return (statements.length > 0 ? statements : [namespace()]).map((statement) => statement + semicolon);
}

/** What `export *` passes on: not `default`, the file's own names, or what an earlier one has. */
function starExports(file: File, node: Node, declarations: Node[]): string[] {
  const modules = BuiltInModules.of(file);
  const own = file.tree.ofType("ExportNamedDeclaration").flatMap(({ declaration, specifiers }): string[] => {
    if (!declaration) return specifiers.map(({ exported }: Node) => exported.name ?? exported.value);
    return (declaration.declarations ?? [declaration]).flatMap(({ id }: Node) => boundNames(id));
  });
  const earlier = declarations.slice(0, declarations.indexOf(node)).filter(({ type }) => type === node.type);
  const taken = new Set(["default", ...own, ...earlier.flatMap(({ source }) => modules.exportsOf(source.value))]);
  return modules.exportsOf(node.source.value).filter((name) => !taken.has(name));
}
