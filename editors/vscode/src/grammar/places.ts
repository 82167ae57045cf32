import type { Colouring } from "./rule.js";

// A selector cannot ask for the innermost scope. It can ask that nothing of a kind follows the nth scope of another
// kind, so each place is a list of selectors, one for each depth.

const DEEPEST_OBJECT = 24;
const DEEPEST_EMBEDDING = 8;

/** The injection selector of each place where a rule may begin, inside the language whose scope is `root`. */
export function selectorsIn(root: string): Record<keyof Colouring, string> {
  const nested = (scope: string, from: number, to: number) =>
    Array.from({ length: to - from + 1 }, (_, index) => root + ` ${scope}`.repeat(from + index));
  return {
    // `${ }` in a template and `{ }` in JSX lead back to code.
    code: unlessFollowed(nested("meta.embedded", 0, DEEPEST_EMBEDDING), ["comment", "string", "meta.tag"]),
    entries: unlessFollowed(nested("meta.objectliteral", 1, DEEPEST_OBJECT), ["comment", "string", "meta"]),
  };
}

function unlessFollowed(paths: string[], scopes: string[]): string {
  const followed = (path: string) => scopes.map((scope) => `-(${path} ${scope})`).join(" ");
  return paths.map((path) => `L:${path} ${followed(path)}${otherLanguage(path)}`).join(", ");
}

/** `source.js` also selects `source.js.jsx`, which has rules of its own. */
function otherLanguage(path: string): string {
  return /^source\.js(?: |$)/.test(path) ? " -source.js.jsx" : "";
}
