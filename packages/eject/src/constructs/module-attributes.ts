import { unwrapped } from "@demerara/syntax";
import { keyName, type Node } from "../analysis/tree.js";
import type { File } from "../file.js";

/** Gives attributes the standard spelling, and notes the types that the host must now load. */
export function ejectModuleAttributes(file: File): void {
  for (const node of file.tree.nodes) {
    if (node.type === "ImportExpression" && node.options) respellOptions(file, node);
    if (!node.source || !Array.isArray(node.attributes)) continue;
    if (node.extra?.attributeSpelling) respell(file, node);
    if (node.importKind !== "type" && node.exportKind !== "type") noteType(file, node, node.attributes);
  }
}

function respell(file: File, { source, attributes, extra }: Node): void {
  const { rewriter } = file;
  const keyword = rewriter.nextToken(source.end);
  const put = (start: number, end: number, text: string): void => rewriter.replace({ start, end }, text);
  file.sites++;
  if (extra.attributeSpelling === "assert") return put(keyword, keyword + "assert".length, "with");
  const keywordEnd = keyword + "with".length;
  const last: Node | undefined = attributes.at(-1);
  if (extra.attributeSpelling === "bare") {
    put(keyword, keywordEnd, "with {");
    return put(last!.end - 1, last!.end, `${file.source[last!.end - 1]} }`);
  }
  const open = rewriter.nextToken(keywordEnd);
  const afterList = rewriter.nextToken(last?.end ?? open + 1);
  const close = file.source[afterList] === "," ? rewriter.nextToken(afterList + 1) : afterList;
  const space = (offset: number): string => (last && /\S/.test(file.source[offset]!) ? " " : "");
  put(open, open + 1, `${space(open - 1)}{${space(open + 1)}`);
  put(close, close + 1, `${space(close - 1)}}`);
}

function respellOptions(file: File, node: Node): void {
  const options: Node[] = unwrapped(node.options).properties ?? [];
  const property = propertyOf(options, "with") ?? propertyOf(options, "assert");
  if (!property) return;
  if (keyName(property.key, false) === "assert") {
    file.sites++;
    file.rewriter.replace(property.key, property.shorthand ? "with: assert" : "with");
  }
  noteType(file, node, unwrapped(property.value).properties ?? []);
}

function noteType(file: File, node: Node, attributes: Node[]): void {
  const type: unknown = propertyOf(attributes, "type")?.value.value;
  if (typeof type !== "string" || type === "json") return;
  const source = file.source.slice(node.source.start, node.source.end);
  const declare = file.isTypeScript ? ", and TypeScript needs a `declare module` for the file" : "";
  file.note(node, `The host must now load ${source} as \`${type}\`${declare}.`);
}

function propertyOf(properties: Node[], name: string): Node | undefined {
  return properties.findLast(({ key, value, computed }) => key && value && !computed && keyName(key, false) === name);
}
