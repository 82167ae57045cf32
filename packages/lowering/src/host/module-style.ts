import type { ParserOptions, TransformCaller, types as t } from "@babel/core";
import type { LoweredFile } from "../contract.js";
import { mayEscapeName } from "../names/declared-names.js";
import { walk } from "../tree/walk.js";
import { packageType } from "./package-type.js";

export type ModuleStyle = "import" | "require";

interface Names {
  used: Set<string>;
  declared: Set<string>;
  hasImportMeta: boolean;
}

const NAMES = ["require", "module", "exports"];
const MENTION = new RegExp(NAMES.join("|"));
const IMPORT_META = /\bimport\s*[./]/;

/**
 * Whether a file is an ES module or CommonJS. Babel's `sourceType` does not tell: it is "module" unless someone set
 * it. The file's own text decides, then its name, then its package, then what the host can run.
 */
export function moduleStyleOf(
  file: LoweredFile,
  sourceType: ParserOptions["sourceType"],
  types: typeof t,
): ModuleStyle {
  const { program, filename = "", caller } = file;
  if (program.body.some(isModuleSyntax)) return "import";
  if (/\.m[jt]s$/i.test(filename)) return "import";
  if (/\.c[jt]s$/i.test(filename) || (sourceType && sourceType !== "module" && sourceType !== "unambiguous"))
    return "require";
  if (usesCommonJs(file, types)) return "require";
  if (caller?.supportsStaticESM === false) return "require";

  const type = packageType(filename);
  if (type === "module" || needsImports(caller)) return "import";
  return type === "commonjs" || program.sourceType === "script" ? "require" : "import";
}

/** Rollup, and Vite which is like it, leave a `require` call in the bundle unless the file is CommonJS. */
function needsImports(caller: (TransformCaller & { bundler?: string }) | undefined): boolean {
  return /roll(up|down)/.test(caller?.bundler ?? caller?.name ?? "");
}

function isModuleSyntax(statement: t.Statement): boolean {
  switch (statement.type) {
    case "ImportDeclaration":
      return statement.importKind !== "type" && statement.importKind !== "typeof";
    case "ExportNamedDeclaration":
    case "ExportAllDeclaration":
      return statement.exportKind !== "type";
    default:
      return statement.type.startsWith("Export");
  }
}

function usesCommonJs(file: LoweredFile, types: typeof t): boolean {
  const { program, source } = file;
  if (program.body.some(({ type }) => type === "TSExportAssignment" || type === "TSImportEqualsDeclaration"))
    return true;
  if (source && !mayEscapeName(source)) {
    if (!MENTION.test(source)) return false;
    // Most CommonJS shows itself outside any function, and those hold most of a file.
    const outer = IMPORT_META.test(source) ? undefined : namesIn(program, types, (node) => !types.isFunction(node));
    if (NAMES.some((name) => outer?.used.has(name) && !outer.declared.has(name))) return true;
  }

  const { used, declared, hasImportMeta } = namesIn(program, types);
  // A name that the file declares anywhere may still be free elsewhere in it, and only scope can tell.
  const isFree = (name: string): boolean => !declared.has(name) || file.scopedProgram().scope.hasGlobal(name);
  return !hasImportMeta && NAMES.some((name) => used.has(name) && isFree(name));
}

function namesIn(program: t.Program, types: typeof t, enters?: (node: t.Node) => boolean): Names {
  const used = new Set<string>();
  const declared = new Set<string>();
  const use = (node: t.Node): unknown => node.type === "Identifier" && used.add(node.name);
  let hasImportMeta = false;
  const visit = (node: t.Node): void => {
    if (node.type === "MetaProperty") hasImportMeta ||= node.meta.name === "import";
    else if (node.type === "CallExpression") [node.callee, ...node.arguments].forEach(use);
    else if (node.type === "MemberExpression") use(node.object);
    else if (node.type === "VariableDeclarator" || types.isFunction(node)) {
      for (const name in types.getBindingIdentifiers(node)) declared.add(name);
    }
  };
  walk(program, types, visit, enters);
  return { used, declared, hasImportMeta };
}
