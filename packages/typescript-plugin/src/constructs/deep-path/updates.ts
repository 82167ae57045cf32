import type { ContainerUpdate, Span } from "@demerara/syntax";
import { $ } from "../../marks.js";
import { type Node, type SourceTree, spanOf } from "../../reading/source-tree.js";
import { type Code, code } from "../../translation/code.js";
import type { Site, Translator } from "../../translation/translator.js";
import { type Container, containerOf, unlessMissing } from "./container.js";
import { type Braces, readBraces } from "./entries.js";
import { NestedSpread } from "./nested-spread.js";

/** What TypeScript narrows by a test for null. */
const REFERENCE = /^[\w$#.?!\s]+$/;

/** Each `value.{ … }`, from the start of its value. */
export function updateSites(tree: SourceTree): Site[] {
  const updates = tree.all("ContainerUpdate");
  if (updates.length === 0) return [];
  const statementStarts = new Set(tree.all("ExpressionStatement").map(({ start }) => start));
  const chained = new Set(tree.all("OptionalMemberExpression", "OptionalCallExpression").map(linkBefore));

  return updates.map((node) => {
    const { start, end } = spanOf(node);
    const operator = tree.skipTrivia(node.object.end!);
    const braces = readBraces(tree, { start: tree.find("{", operator).start, end }, node.properties, "update");
    const write = (translator: Translator): Code => {
      const value = translator.text({ start, end: operator });
      const result =
        translator.mode === "sketch" ? sketch(translator, value, braces) : update(translator, node, value, braces);
      // The links after it must be skipped with it.
      if (chained.has(node) && (node.optional || node.inChain)) return code`${$}.link(${result})?.value`;
      // A statement that starts with a parenthesis would continue the line before.
      return statementStarts.has(start) ? code`${$}.probe(), ${result}` : result;
    };
    return { start, end, write };
  });
}

function update(translator: Translator, node: ContainerUpdate, value: Code, braces: Braces): Code {
  const object = spanOf(node.object);
  const guard = node.optional ? object : node.inChain ? guardOf(node.object) : undefined;
  const base = guard ? pastGuard(translator, guard, object) : containerOf(translator.copy(object));
  const copy = new NestedSpread(translator, braces, { isRecord: false, createsSteps: false, base }).update();
  const result = guard ? unlessMissing(containerOf(translator.copy(guard)), copy) : copy;
  return code`(${$}.probe(${value}), ${result})`;
}

/** The part of an optional chain that ends it if it is nullish. */
function guardOf(link: Node): Span {
  const before = linkBefore(link);
  if (!before) return spanOf(link);
  return "optional" in link && link.optional ? spanOf(before) : guardOf(before);
}

function linkBefore(node: Node): Node | undefined {
  if (node.type === "OptionalMemberExpression") return node.object;
  if (node.type === "OptionalCallExpression") return node.callee;
  return node.type === "TSNonNullExpression" ? node.expression : undefined;
}

/** The value to update, where the chain has not ended. */
function pastGuard(translator: Translator, guard: Span, object: Span): Container {
  if (REFERENCE.test(translator.source.slice(guard.start, guard.end))) return containerOf(translator.copy(object));
  const rest = translator.copy({ start: guard.end, end: object.end });
  return containerOf(`${$}.present((${translator.copy(guard)}))${rest}`);
}

/** The value with the keys that the update adds. It names the value once, so a long chain of updates stays short. */
function sketch(translator: Translator, value: Code, { entries }: Braces): Code {
  const isPlain = (entry: Braces["entries"][number]) =>
    entry.kind === "spread" || entry.kind === "shorthand" || (entry.kind === "set" && entry.steps.length === 1);
  return code`${$}.extended((${value}), {${entries.filter(isPlain).map((entry) => [translator.text(entry), ","])}})`;
}
