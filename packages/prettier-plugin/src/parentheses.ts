import type { Doc } from "prettier";

/** Takes off the parentheses that Prettier has put around a node, if it has. */
export function splitParentheses(doc: Doc): { inner: Doc; parenthesized: boolean } {
  const parenthesized = Array.isArray(doc) && doc[0] === "(" && doc.at(-1) === ")";
  return { inner: parenthesized ? doc.slice(1, -1) : doc, parenthesized };
}
