import type { Doc } from "prettier";
import { builders, utils } from "prettier/doc";
import { splitParentheses } from "../../parentheses.js";
import { passFor, type Node, type Print, type Printing } from "../../tree.js";

const { group, indent, softline } = builders;

/** Prettier neither quotes nor brackets a key of a type that it does not know. */
const PATH = { type: "Path" };

/** The first step is the key, so that `quoteProps` treats it as it treats the keys beside it. */
export function disguiseEntry(entry: Node): void {
  const [{ key, computed, nonNull }, ...steps] = entry.path;
  for (const step of steps) Object.defineProperty(step, "entry", { value: entry });
  const dot = entry.optional ? "?." : ".";
  passFor(entry, "ObjectProperty", { key, computed, nonNull, steps, dot, path: undefined, optional: undefined });
}

/** A path is laid out as the target of an assignment is: it breaks inside brackets, and never at a dot. */
export function printEntry(printing: Printing): Doc {
  const { path, print, stock } = printing;
  const { construct, dot, name, nonNull, value } = path.node;
  const steps = [printFirstStep(printing), nonNull ? "!" : "", path.map(() => print(), "steps")];
  if (construct === "DeleteProperty") return ["delete ", steps];
  if (construct === "MergeProperty") return [steps, dot, print("value")];

  const target = name ? [steps, " as ", print("name")] : steps;
  const printChild: Print = (child, args) => (child === "key" || child === "left" ? target : print(child, args));
  if (construct !== "CompoundProperty") return stock({ key: PATH, computed: false }, printChild);
  return splitParentheses(stock({ type: "AssignmentExpression", left: PATH, right: value }, printChild)).inner;
}

export function printStep({ path: { node }, print }: Printing): Doc {
  const mark = node.nonNull ? "!" : "";
  if (!node.computed) return [node.optional ? "?." : ".", print("key"), mark];
  const key = typeof node.key.value === "number" ? print("key") : [indent([softline, print("key")]), softline];
  return group([node.optional ? "?.[" : "[", key, "]", mark]);
}

function printFirstStep({ path: { node }, print, stock }: Printing): Doc {
  // Of a property without a value, Prettier prints the key alone.
  const key = node.keepsKey ? print("key") : stock({ value: undefined });
  if (node.computed || !isFollowedByDot(node)) return key;
  // A dot right after a whole number would be its decimal point.
  const isWhole = utils.findInDoc(
    key,
    (part) => (typeof part === "string" && /^\d[\d_]*$/.test(part)) || undefined,
    false,
  );
  if (!isWhole) return key;
  return typeof node.key.value === "string" ? print("key") : [key, " "];
}

function isFollowedByDot({ construct, dot, nonNull, steps: [second] }: Node): boolean {
  if (nonNull) return false;
  return second ? !second.computed && !second.optional : construct === "MergeProperty" && dot === ".";
}
