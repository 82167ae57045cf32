import * as t from "@babel/types";
import type { Options } from "@demerara/lowering";
import { isDependency, nodesOf } from "@demerara/syntax";
import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { lookingHost, lowerScriptSync } from "../source/lower-script.js";
import { tryRead } from "../source/read-script.js";
import { isLanguage, type Script } from "../source/script.js";

export const PAGE_NAME = /\.(?:html|vue|svelte)$/;

const SCRIPT = /<!--.*?-->|<script((?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?)>(.*?)<\/script>/gis;

/**
 * For the dependency scan, a module that imports what a page's or a component's scripts do. It is `undefined` if
 * the scan can read them itself.
 */
export function importsOfPage(file: string, options: Options, root: string): string | undefined {
  if (!isAbsolute(file) || isDependency(file)) return undefined;
  let isLowered = false;
  const specifiers = [...readFileSync(file, "utf8").matchAll(SCRIPT)].flatMap(([, tag, text]) => {
    if (tag === undefined || (file.endsWith(".html") && attribute(tag, "type") !== "module")) return [];
    const [src, language = "js"] = [attribute(tag, "src"), attribute(tag, "lang")];
    if (src !== undefined) return [src];
    if (!isLanguage(language)) return [];
    const script: Script = { file, options, language, embedded: { usedNames: [], declaredNames: [] } };
    try {
      const lowered = lowerScriptSync(text!, script, lookingHost(root));
      isLowered ||= lowered !== undefined;
      return specifiersIn(lowered?.code ?? text!, script);
    } catch {
      // The dev server reports it, at its place, when the page asks for the file.
      isLowered = true;
      return [];
    }
  });
  const imports = specifiers.map((specifier) => `import(${JSON.stringify(specifier)});`);
  // As CommonJS, it has whatever names its importers ask for.
  return isLowered ? [...imports, "module.exports = {};"].join("\n") : undefined;
}

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*["']?([^\\s"']+)`, "i").exec(tag)?.[1];
}

/** Those of code that runs: not of types, and not of data. */
function specifiersIn(code: string, script: Script): string[] {
  const program = tryRead(code, script)?.ast.program;
  return (program ? nodesOf<t.Node>(program) : []).flatMap((node) => {
    if (!("source" in node) || !t.isStringLiteral(node.source)) return [];
    const isData = t.isImportExpression(node) ? node.options : "attributes" in node && node.attributes?.length;
    const kind = "importKind" in node ? node.importKind : "exportKind" in node && node.exportKind;
    return isData || kind === "type" ? [] : [node.source.value];
  });
}
