import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { parse } from "cjs-module-lexer";
import { findImport } from "../project/find-import.js";
import type { Sources } from "./sources.js";

/**
 * An ES module that requires a CommonJS file and exports what it does. Node would look for the names in the source,
 * not the compiled code; and given that code, it would run it with a `require` that lacks much of the real one.
 */
export function commonJsFacade(file: string, sources: Sources, isEntry: boolean): string {
  const names = new Set(exportNames(file, sources, new Set()));
  names.delete("default");
  return [
    'import Module from "node:module";',
    `const exported = Module._load(${JSON.stringify(file)}, null, ${isEntry});`,
    `export default ${sources.load(file).format === "module" ? "exported.default" : "exported"};`,
    ...[...names].map((name, index) => {
      const key = JSON.stringify(name);
      return `const export${index} = exported?.[${key}]; export { export${index} as ${key} };`;
    }),
  ].join("\n");
}

function* exportNames(file: string, sources: Sources, seen: Set<string>): Generator<string> {
  seen.add(file);
  const { exports, reexports } = lex(commonJsCodeOf(file, sources));
  yield* exports;
  for (const specifier of reexports) {
    const other = resolve(specifier, file, sources);
    if (!other || seen.has(other) || !path.isAbsolute(other) || /\.(json|node)$/.test(other)) continue;
    yield* exportNames(other, sources, seen);
  }
}

function commonJsCodeOf(file: string, sources: Sources): string {
  if (!sources.includes(file)) return fs.readFileSync(file, "utf8");
  const { code, format } = sources.load(file);
  return format === "commonjs" ? code : sources.load(file, { asCommonJs: true }).code;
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
    const found = findImport({ specifier, importer, style: "require" }, sources.project);
    return createRequire(importer).resolve(found?.file ?? specifier);
  } catch {
    return undefined; // The `require` itself will fail, with Node's own message.
  }
}
