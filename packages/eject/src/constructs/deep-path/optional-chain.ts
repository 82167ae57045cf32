// An update that is a link of an optional chain, as a conditional.
import { isRepeatable } from "../../analysis/expressions.js";
import { isCall, isMember, type Node } from "../../analysis/tree.js";
import type { File } from "../../file.js";
import { type Code, operand } from "../../text/placing.js";
import type { Temporaries } from "./temporaries.js";

/** The result is `undefined` only if the chain has stopped, so the link after it must stop there too. */
export function makeNextLinkOptional({ tree, rewriter, source }: File, update: Node): void {
  let inner = update;
  while (!inner.extra?.parenthesized && tree.parentOf(inner).type === "TSNonNullExpression")
    inner = tree.parentOf(inner);
  const link = tree.parentOf(inner);
  if (inner.extra?.parenthesized || !isLink(link) || operandOf(link) !== inner || link.optional) return;
  const start = rewriter.nextToken(inner.end);
  rewriter.replace({ start, end: start + 1 }, source[start] === "." ? "?." : `?.${source[start]}`);
}

/** `update` writes the update of a value, and is told whether that may be read twice. */
export function writeInChain(
  file: File,
  temporaries: Temporaries,
  node: Node,
  update: (value: string, repeats: boolean) => string,
): Code {
  const { rewriter } = file;
  const bind = (hint: string, value: string, write: (name: string) => string): string =>
    temporaries.bind(node, hint, value, [node], write);
  const unlessNullish = (test: string, value: string, repeats: boolean): string =>
    `${test} == null ? undefined : ${update(value, repeats)}`;

  // In `a?.b.{ … }`, a nullish `a` ends the chain, but a nullish `a.b` counts as `{}`.
  const stop = node.optional ? undefined : lastStopIn(node.object);
  const head = stop ? operandOf(stop) : node.optional ? node.object : skipNonNull(node.object);
  const rest = stop ? restAfter(file, stop, node.object) : "";
  const repeats = isRepeatable(node.object, file);
  if (isRepeatable(head, file)) {
    const text = operand(file, head);
    return { text: unlessNullish(text, text + rest, repeats), shape: "conditional" };
  }
  if (!stop || !isCall(stop) || !isMember(head)) {
    return {
      text: bind("value", rewriter.expression(head), (name) => unlessNullish(name, name + rest, rest === "")),
      shape: "call",
    };
  }

  // A method keeps its `this`.
  const callOn = (owner: string, method: string): string =>
    bind("method", method, (name) =>
      unlessNullish(name, name + rest.replace(/\((\))?/, (_, closed) => `.call(${owner}${closed ?? ", "}`), false),
    );
  if (head.object.type === "Super") return { text: callOn("this", rewriter.expression(head)), shape: "call" };
  const access = restAfter(file, head, head);
  const dot = head.type === "OptionalMemberExpression" ? (access.startsWith(".") ? "?" : "?.") : "";
  return {
    text: bind("owner", rewriter.expression(head.object), (owner) => callOn(owner, owner + dot + access)),
    shape: "call",
  };
}

/** The text of a chain from `link` on, without that link's `?.`. */
function restAfter({ rewriter }: File, link: Node, chain: Node): string {
  const text = rewriter.text({ start: rewriter.nextToken(rewriter.outerSpan(operandOf(link)).end), end: chain.end });
  return text.replace(/^\?\./, isMember(link) && !link.computed ? "." : "");
}

/** The last link at which a chain can stop: one with `?.`, or the one after an update that is itself in the chain. */
function lastStopIn(chain: Node): Node | undefined {
  let stop: Node | undefined;
  for (let node = skipNonNull(chain); isLink(node) && !stop?.optional; node = skipNonNull(operandOf(node))) stop = node;
  return stop;
}

function skipNonNull(node: Node): Node {
  return node.type === "TSNonNullExpression" ? skipNonNull(node.expression) : node;
}

function isLink({ type }: Node): boolean {
  return type === "OptionalMemberExpression" || type === "OptionalCallExpression";
}

function operandOf(link: Node): Node {
  return link.object ?? link.callee;
}
