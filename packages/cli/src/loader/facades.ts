// ES modules that require a file and export what it does. Node would look for the names in the source, not the
// compiled code; and given that code, it would run it with a `require` that lacks much of the real one.
import { createRequire } from "node:module";
import path from "node:path";
import { parse } from "cjs-module-lexer";
import { readFile } from "../file-system.js";
import { findImport } from "../project/find-import.js";
import { EXPORTS_MODULE_EXPORTS } from "./runtime.js";
import type { Sources } from "./sources.js";

/** Whether Node would miss names of a CommonJS file, because it or a file that it passes on is compiled. */
export function hasCompiledExports(file: string, sources: Sources): boolean {
  return [...exporters(file, sources)].some(({ isCompiled }) => isCompiled);
}

export function commonJsFacade(file: string, sources: Sources, isEntry: boolean): string {
  const names = [...exporters(file, sources)].flatMap(({ names }) => names);
  const whole = EXPORTS_MODULE_EXPORTS ? 'exported as default, exported as "module.exports"' : "exported as default";
  return facade(isEntry ? outsideMicrotask(loadCall(file, true)) : loadCall(file, false), names, [
    `export { ${whole} };`,
  ]);
}

/** For an ES module that `require` has already run as CommonJS. */
export function requiredModuleFacade(file: string, sources: Sources): string {
  const { code, imports } = sources.load(file, undefined, { asCommonJs: true });
  const stars = imports.filter(({ isStar }) => isStar);
  return facade(loadCall(file, false), lex(code ?? "").exports, [
    "export default exported.default;",
    ...stars.map(({ specifier }) => `export * from ${JSON.stringify(specifier)};`),
  ]);
}

function facade(load: string, names: string[], statements: string[]): string {
  const keys = [...new Set(names)].filter((name) => name !== "default" && name !== "module.exports");
  return [
    `const exported = ${load};`,
    // As in Node, only own properties count, and a getter that throws gives nothing.
    "const read = (key) => { try { if (Object.hasOwn(exported, key)) return exported[key]; } catch {} };",
    ...statements,
    ...keys
      .map((name) => JSON.stringify(name))
      .map((key, index) => `const export${index} = read(${key}); export { export${index} as ${key} };`),
    // Under the file's own URL, it would count in the file's coverage.
    "//# sourceURL=demerara:facade",
  ].join("\n");
}

function loadCall(file: string, isEntry: boolean): string {
  return `process.getBuiltinModule("node:module")._load(${JSON.stringify(file)}, ${isEntry ? null : undefined}, ${isEntry})`;
}

/** `--import` makes Node run an entry inside a promise's callback, where promises would overtake `nextTick`. */
function outsideMicrotask(call: string): string {
  const run = `let exports; try { exports = ${call}; } finally { resolve([exports]); }`;
  return `(await new Promise((resolve) => process.nextTick(() => { ${run} })))[0]`;
}

interface Exporter {
  names: string[];
  isCompiled: boolean;
}

function* exporters(file: string, sources: Sources, seen = new Set<string>()): Generator<Exporter> {
  seen.add(file);
  const compiled = sources.includes(file) ? compiledAsCommonJs(file, sources) : undefined;
  const { exports, reexports } = lex(compiled ?? readFile(file)?.toString() ?? "");
  yield { names: exports, isCompiled: compiled !== undefined };
  for (const specifier of reexports) {
    const other = resolve(specifier, file, sources);
    if (!other || seen.has(other) || !path.isAbsolute(other) || /\.(json|node)$/.test(other)) continue;
    yield* exporters(other, sources, seen);
  }
}

/** Nothing for a standard file. Node finds no names in one that is an ES module, and neither do we. */
function compiledAsCommonJs(file: string, sources: Sources): string | undefined {
  const { code, format } = sources.load(file);
  return code !== undefined && format === "module" ? sources.load(file, undefined, { asCommonJs: true }).code : code;
}

/** As in Node, a file that the lexer cannot follow has a default export only. */
function lex(code: string): ReturnType<typeof parse> {
  try {
    return parse(code);
  } catch {
    return { exports: [], reexports: [] };
  }
}

function resolve(specifier: string, importer: string, sources: Sources): string | undefined {
  try {
    const found = findImport({ specifier, importer, style: "require", wants: "code" }, sources.project);
    return createRequire(importer).resolve(found?.file ?? specifier);
  } catch {
    return undefined; // The `require` itself will fail, with Node's own message.
  }
}
