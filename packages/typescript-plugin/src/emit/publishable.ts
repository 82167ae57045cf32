import { LIBRARY } from "@demerara/helpers/library";
import { helpersPackageFor } from "@demerara/lowering";
import type { Edit } from "@demerara/syntax";
import { decode, encode } from "@jridgewell/sourcemap-codec";

/** A declaration file, with its source map if it has one. */
export interface Declaration {
  text: string;
  map?: string;
}

const DATA_TYPES: Record<string, string> = { text: "string", bytes: "Uint8Array<ArrayBuffer>", css: "CSSStyleSheet" };
const DATA_SPECIFIER = String.raw`["'][^"'\n]*\?demerara:(?<type>\w+)["']`;

/** What may need an edit, in the forms that TypeScript prints. Comments and other strings are matched to pass them. */
const PART = new RegExp(
  [
    String.raw`\/\*[^]*?\*\/|\/\/.*`,
    String.raw`(?<keyword>import|export) (?:type )?(?:(?<clause>[^"'\n;]+) from )?${DATA_SPECIFIER}[^;\n]*;`,
    String.raw`(?<dynamic>(?:typeof )?import\(${DATA_SPECIFIER.replace("<type>", "<dynamicType>")}[^)\n]*\))`,
    String.raw`(?<=(?:from |import |import\(|require\()["'])(?<specifier>[^"'\n]+)["']`,
    String.raw`(?<!from |import |import\(|require\()(?:"(?:\\.|[^"\n])*"|'(?:\\.|[^'\n])*')`,
    String.raw`(?<=\btypeof )(?<name>Record|Tuple|BuiltInModule)\b`,
  ].join("|"),
  "g",
);

const HELPERS = /^@?demerara\/helpers\//;
/** How TypeScript names the helpers' record types where it cannot use the package's `exports`. */
const RECORD_TYPES = /(?:^|\/)helpers\/dist\/(?:cjs|esm)\/records(?:\/(?:index|types)(?:\.js)?)?$/;

/** Makes what TypeScript wrote for a translation of `source` mean the same to plain `tsc`. */
export function publishable({ text, map }: Declaration, source: string): Declaration {
  const edits = [...text.matchAll(PART)].flatMap((match) => editFor(match, source) ?? []);
  return {
    text: edits.reduceRight((rest, edit) => rest.slice(0, edit.start) + edit.text + rest.slice(edit.end), text),
    map: map && edits.length > 0 ? shifted(map, text, edits) : map,
  };
}

function editFor({ 0: whole, index: start, input, groups }: RegExpExecArray, source: string): Edit | undefined {
  const { keyword, clause, type, dynamicType, specifier, name } = groups!;
  const replace = (old: string, text: string): Edit => ({ start, end: start + old.length, text });
  if (keyword) return replace(whole, dataBindings(keyword, clause ?? "", DATA_TYPES[type!]!));
  if (dynamicType) return replace(whole, `{ default: ${DATA_TYPES[dynamicType]} }`);
  if (name && !declares(input, name)) {
    const module = name === "BuiltInModule" ? "" : "/js/record-tuple";
    return replace(name, `import("${helpersPackageFor(source)}${module}").${name}`);
  }
  const subpath = specifier && subpathOf(specifier);
  return subpath ? replace(specifier, `${helpersPackageFor(source)}/${subpath}`) : undefined;
}

/** Undefined for a module that the helpers do not ship, such as a shim. */
function subpathOf(specifier: string): string | undefined {
  if (RECORD_TYPES.test(specifier)) return "records";
  // Where both names resolve, TypeScript may pick either.
  if (HELPERS.test(specifier)) return specifier.replace(HELPERS, "");
  const shipped = [specifier, specifier.replace(/^std:/, "js:")].find((name) => Object.hasOwn(LIBRARY, name));
  return shipped?.replace(":", "/");
}

/** A consumer has no module for a data file, so each name that is taken from one is declared in place. */
function dataBindings(keyword: string, clause: string, type: string): string {
  const declarations = clause.split(",").flatMap((binding) => {
    const name = /([^\s{}*]+)[\s}]*$/.exec(binding)?.[1];
    if (!name) return [];
    const local = keyword === "export" ? `_${name.replace(/\W/g, "_")}_data` : name;
    const declaration = `declare const ${local}: ${binding.includes("*") ? `{ default: ${type} }` : type};`;
    return keyword === "export" ? `${declaration} export { ${local} as ${name} };` : declaration;
  });
  // Without an `export {}`, a declaration file exports all that it declares.
  return [...declarations, "export {};"].join(" ");
}

function declares(text: string, name: string): boolean {
  return new RegExp(String.raw`^import [^"']*\b${name}\b|\b(?:const|let|var|class|function) ${name}\b`, "m").test(text);
}

/** No edit adds a line, so only the columns after one move. */
function shifted(map: string, text: string, edits: Edit[]): string {
  const json = JSON.parse(map) as { mappings: string };
  const lines = decode(json.mappings);
  for (const { start, end, text: put } of edits.toReversed()) {
    const before = text.slice(0, start).split("\n");
    const column = before.at(-1)!.length;
    for (const segment of lines[before.length - 1] ?? []) {
      if (segment[0] > column) segment[0] = Math.max(column, segment[0] + put.length - (end - start));
    }
  }
  return JSON.stringify({ ...json, mappings: encode(lines) });
}
