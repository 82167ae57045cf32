import { headerOf } from "@demerara/lowering";
import { FEATURES, read } from "@demerara/syntax";
import { framed, mayNeedLowering, parserOptionsFor, parseText } from "@demerara/transform";
import type { Node } from "./analysis/tree.js";
import { ejectBuiltIns } from "./built-ins/index.js";
import { CONSTRUCTS } from "./constructs/index.js";
import { File } from "./file.js";
import type { Ejected, EjectSettings } from "./settings.js";

/**
 * Rewrites a text's constructs as standard code, and keeps every other byte. It throws what the compiler would for a
 * text that cannot be read.
 */
export function ejectText(text: string, given: EjectSettings = {}): Ejected {
  const settings = { ...given, filename: given.filename ?? "input.js" };
  if (!mayNeedLowering(text, settings))
    return { code: text, sites: 0, functions: [], moduleStyle: "import", notes: [] };

  const file = new File(text, parse(text, settings), settings);
  for (const feature of FEATURES) {
    if (settings.options?.[feature] === false) continue;
    if (feature === "builtinModules") ejectBuiltIns(file);
    else CONSTRUCTS[feature](file);
  }
  const code = withImports(file, file.rewriter.finish());
  const { sites, moduleStyle, notes, imports } = file;
  return { code, sites, functions: imports.namesFrom(file.updatesSpecifier), moduleStyle, notes };
}

/** Babel's parser has a mode for declaration files, which leniency stands in for. */
export function parse(
  text: string,
  settings: EjectSettings,
  lenient = /\.d\.[cm]?ts$/i.test(settings.filename ?? ""),
): Node {
  // The parser takes the mark for a space, and then no longer knows a `#!` after it.
  const source = text.replace(/^\uFEFF#!/, " //");
  const features = FEATURES.filter((feature) => settings.options?.[feature] !== false);
  if (lenient || features.length === FEATURES.length) return parseText(source, { ...settings, lenient }) as Node;
  try {
    return read(source, { parserOptions: parserOptionsFor(source, settings), features }).ast as Node;
  } catch (error) {
    throw framed(error as Error, { ...settings, source }, (error as Node).loc);
  }
}

/** They go first, so that they are ready even for a module that imports this one in a cycle. */
function withImports(file: File, code: string): string {
  const { rewriter, tree, source } = file;
  const statements = [...file.imports.statements(), ...file.prologue];
  if (statements.length === 0) return code;
  const first: Node = tree.program.body[0];
  const comments: Node[] = first.leadingComments ?? [];
  const own = comments
    .slice(headerOf(first as never).length)
    .find(({ start }) => start > (tree.program.directives.at(-1)?.end ?? -1));
  const isTrailing = own && source.slice(rewriter.lineStartAt(own.start), own.start).trim() !== "";
  const at = Math.min(own && !isTrailing ? own.start : first.start, first.decorators?.[0]?.start ?? Infinity);
  const lineBreak = rewriter.lineEnd + rewriter.indentationAt(at);
  const joinsImports = first.type === "ImportDeclaration" || first.declarations?.[0].init?.callee?.name === "require";
  const guard = !file.semicolon && /^[([`+\-/<]/.test(code.slice(at)) && !own ? ";" : "";
  return (
    code.slice(0, at) +
    statements.join(lineBreak) +
    (joinsImports ? "" : rewriter.lineEnd) +
    lineBreak +
    guard +
    code.slice(at)
  );
}
