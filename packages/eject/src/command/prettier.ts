// The project's own Prettier, on the statements that changed and on no others.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { diffLines } from "diff";
import type * as Prettier from "prettier";
import { allNodes, contains, type Node, type Span, Tree } from "../analysis/tree.js";
import { parse } from "../eject-text.js";
import { nearestFolderWith } from "./sources.js";

/** `text` as the project's Prettier writes it, or as it is if the project has none or that ignores the file. */
export async function formatWhole(file: string, text: string): Promise<string> {
  const root = nearestFolderWith(path.dirname(file), "package.json") ?? path.dirname(file);
  const prettier = loadFrom(file);
  if (!prettier || !((await prettier.resolveConfigFile(file)) || dependsOnPrettier(root))) return text;
  const ignorePath = path.join(nearestFolderWith(path.dirname(file), ".prettierignore") ?? root, ".prettierignore");
  if ((await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored) return text;
  const config = (await prettier.resolveConfig(file, { editorconfig: true })) ?? {};
  const plugins = config.plugins?.filter((plugin) => typeof plugin !== "string" || !plugin.includes("demerara"));
  return prettier.format(text, { ...config, plugins: plugins ?? [], filepath: file, endOfLine: "auto" });
}

/** Prettier's own ranges would each parse the file anew. So it is formatted once, and the changed statements are taken. */
export async function formatChanges(file: string, before: string, after: string): Promise<string> {
  const formatted = await formatWhole(file, after);
  if (formatted === after) return after;
  const [ours, theirs] = [after, formatted].map((text) => statementsOf(file, text)) as [Node[], Node[]];
  if (shapeOf(ours) !== shapeOf(theirs)) return after;

  const lines = changedLines(before, after);
  const changed = new Set(lines.flatMap((line) => statementsAt(ours, line)));
  let text = "";
  let at = 0;
  for (const [index, statement] of ours.entries()) {
    if (!changed.has(statement) || statement.start < at) continue;
    const twin = theirs[index]!;
    const lines = formatted.slice(twin.start, endOf(twin, formatted));
    // In a file that Prettier has not formatted, the statement stays at the depth of its neighbours.
    const [from, to] = [indentationAt(formatted, twin.start), indentationAt(after, statement.start)];
    const mayIndent = !allNodes(twin).some(
      ({ type, start, end }) =>
        /^(TemplateElement|StringLiteral)$/.test(type) && formatted.slice(start, end).includes("\n"),
    );
    text +=
      after.slice(at, statement.start) +
      (mayIndent ? lines.replace(new RegExp(`\n${from}(?![\r\n])`, "g"), `\n${to}`) : lines);
    at = endOf(statement, after);
  }
  text += after.slice(at);
  // Without a semicolon that Prettier drops, a statement may run into a neighbour that it has not formatted.
  return isSameProgram(file, text, ours) ? text : after;
}

function loadFrom(file: string): typeof Prettier | undefined {
  try {
    return createRequire(file)("prettier") as typeof Prettier;
  } catch {
    return undefined;
  }
}

function dependsOnPrettier(root: string): boolean {
  const manifest = path.join(root, "package.json");
  return fs.existsSync(manifest) && /"prettier"\s*:/.test(fs.readFileSync(manifest, "utf8"));
}

/** Those that stand in a list, and the members of classes, in order. */
function statementsOf(filename: string, text: string): Node[] {
  const tree = new Tree(parse(text, { filename }).program);
  const isStatement = (node: Node): boolean =>
    node !== tree.program && (tree.standsInList(node) || tree.parentOf(node).type === "ClassBody");
  return tree.nodes
    .filter((node) => isStatement(node) && !/^(EmptyStatement|InterpreterDirective)$/.test(node.type))
    .sort((a, b) => a.start - b.start || b.end - a.end);
}

function shapeOf(statements: readonly Node[]): string {
  return statements.map(({ type }) => type).join();
}

function isSameProgram(file: string, text: string, statements: readonly Node[]): boolean {
  try {
    return shapeOf(statementsOf(file, text)) === shapeOf(statements);
  } catch {
    return false;
  }
}

/** A semicolon that opens a later line guards the statement there. */
function endOf({ start, end }: Node, text: string): number {
  const code = text.slice(start, end);
  return /\n\s*;$/.test(code) ? start + code.slice(0, -1).trimEnd().length : end;
}

/** The lines of `after` that `before` lacks, without the space around them. */
function changedLines(before: string, after: string): Span[] {
  const spans: Span[] = [];
  let offset = 0;
  for (const { value, added, removed } of diffLines(before, after)) {
    for (const { index, 0: line } of added ? value.matchAll(/\S(?:.*\S)?/g) : [])
      spans.push({ start: offset + index, end: offset + index + line.length });
    if (!removed) offset += value.length;
  }
  return spans;
}

/** The statements that begin or end on a line, or else the innermost one around it. */
function statementsAt(statements: readonly Node[], line: Span): Node[] {
  const touching = statements.filter(
    ({ start, end }) => (start >= line.start && start < line.end) || (end > line.start && end <= line.end),
  );
  const around = statements.findLast((statement) => contains(statement, line));
  return touching.length > 0 || !around ? touching : [around];
}

function indentationAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset) + 1, offset))![0];
}
