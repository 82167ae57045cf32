// The text of the file of update functions: those of runtime/update-in.ts that a project needs, in its language.
import fs from "node:fs";
import path from "node:path";
import { allNodes, type Node, type Span } from "../analysis/tree.js";
import { parse } from "../eject-text.js";

export type Flavour = "typescript" | "module" | "commonjs";

export interface Contents {
  readonly flavour: Flavour;
  readonly functions: readonly string[];
  /** The module to import `Record` and `Tuple` from, in a project that has them. */
  readonly records: string | undefined;
}

interface Declaration {
  readonly name: string;
  /** With the comment above it. */
  readonly text: string;
}

const TEMPLATE = path.join(__dirname, "../../runtime/update-in.ts");
const HEADER = "// Immutable updates of nested objects, arrays and Maps.";

export function isUpdatesFile(text: string): boolean {
  return text.startsWith(HEADER);
}

/** What a file that `updatesText` wrote holds. */
export function contentsOf(text: string, flavour: Flavour): Contents {
  const exported = /^module\.exports = \{([^}]*)\}/m.exec(text)?.[1]!.match(/\w+/g);
  const functions = exported ?? Array.from(text.matchAll(/^export function (\w+)/gm), (found) => found[1]!);
  return {
    flavour,
    functions: [...new Set(functions)],
    records: /["']([^"'\n]*\/helpers\/records)["']/.exec(text)?.[1],
  };
}

export function updatesText({ flavour, functions, records }: Contents): string {
  // A line that ends in `// with NAME` is kept only in a file that has records, or the function of that name.
  const has = (name: string): boolean => (name === "records" ? records !== undefined : functions.includes(name));
  const source = fs
    .readFileSync(TEMPLATE, "utf8")
    .replaceAll("\r\n", "\n")
    .replace(/^(.*) \/\/ with (\w+)\n/gm, (_, code: string, name: string) => (has(name) ? `${code}\n` : ""));
  const all = declarationsOf(source, flavour, functions);
  const needed = new Set(functions);
  for (const name of needed) {
    const code = all
      .filter((declaration) => declaration.name === name)
      .map(({ text }) => text.replace(/\/\*\*(?:(?!@)[^])*?(?=@|\*\/)|\/\/.*/g, ""));
    for (const word of code.join().match(/(?<![.\w])\w+/g) ?? []) needed.add(word);
  }
  const kept = all.filter(({ name }) => needed.has(name));
  const body = kept.map(({ name, text }, index) => (kept[index - 1]?.name === name ? "" : "\n") + text);

  const from = JSON.stringify(records);
  const top = [source.slice(0, source.indexOf("\n"))];
  if (flavour === "commonjs") top.push('"use strict";');
  if (records)
    top.push(
      flavour === "commonjs" ? `const { Record, Tuple } = require(${from});` : `import { Record, Tuple } from ${from};`,
    );
  const bottom = flavour === "commonjs" ? [`\nmodule.exports = { ${[...functions].sort().join(", ")} };`] : [];
  return `${[...top, ...body, ...bottom].join("\n")}\n`;
}

function declarationsOf(source: string, flavour: Flavour, exported: readonly string[]): Declaration[] {
  const statements: Node[] = parse(source, { filename: TEMPLATE }).program.body;
  const comments = new Map<string, string>();
  return statements.flatMap((statement) => {
    const node: Node = statement.declaration ?? statement;
    const name: string | undefined = (node.declarations?.[0] ?? node).id?.name;
    if (!name) return [];
    const own = statement.leadingComments?.findLast(({ type }: Node) => type === "CommentBlock");
    const comment = own ? `${source.slice(own.start, own.end)}\n` : "";
    if (own) comments.set(name, own.value.slice(1).trim());
    const keyword = exported.includes(name) && flavour !== "commonjs" ? "export " : "";
    if (flavour === "typescript") return [{ name, text: comment + keyword + source.slice(node.start, node.end) }];
    if (node.type === "TSDeclareFunction" || name === "Loose") return [];
    const code = node.type === "TSTypeAliasDeclaration" ? "" : `\n${keyword}${withoutTypes(source, node)}`;
    return [{ name, text: jsDocOf(source, node, comments.get(name)) + code }];
  });
}

function withoutTypes(source: string, declaration: Node): string {
  const typesOf = (node: Node): Span[] => {
    if (!/^TSType(Annotation|ParameterDeclaration)$/.test(node.type)) return [];
    return [{ start: node.start - Number(source[node.start - 1] === "?"), end: node.end }];
  };
  let text = "";
  let at = declaration.start;
  for (const { start, end } of allNodes(declaration)
    .flatMap(typesOf)
    .sort((a, b) => a.start - b.start)) {
    if (start < at) continue;
    const isLocal = /(const|let) \w+$/.test(source.slice(at, start));
    text += isLocal
      ? source.slice(at, start).replace(/( *)(const|let) \w+$/, "$1/** @type {any} */\n$&")
      : source.slice(at, start);
    at = end;
  }
  return text + source.slice(at, declaration.end);
}

/** The declaration's types, as a comment. */
function jsDocOf(source: string, node: Node, description: string | undefined): string {
  const typeOf = (type: Node): string => {
    const { start, end } = type.type === "TSTypeAnnotation" ? type.typeAnnotation : type;
    return `{${source.slice(start, end).replaceAll("Loose", "any").replace(/\s+/g, " ")}}`;
  };
  const tags: string[] = (node.typeParameters?.params ?? []).map(
    ({ name, constraint }: Node) => `@template ${constraint ? `${typeOf(constraint)} ` : ""}${name}`,
  );
  for (const parameter of node.params ?? []) {
    const { name = parameter.argument?.name ?? "step", typeAnnotation, optional } = parameter.left ?? parameter;
    const type = parameter.argument ? "{...any}" : typeOf(typeAnnotation);
    tags.push(`@param ${type} ${optional || parameter.left ? `[${name}]` : name}`);
  }
  if (node.returnType) tags.push(`@returns ${typeOf(node.returnType)}`);
  if (node.typeAnnotation) tags.push(`@typedef ${typeOf(node.typeAnnotation)} ${node.id.name}`);
  const lines = [...(description ? [description] : []), ...tags];
  return lines.length === 1 ? `/** ${lines[0]} */` : `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */`;
}
