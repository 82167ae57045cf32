import type { types as t } from "@babel/core";
import type { LoweredFile } from "../contract.js";
import { walk } from "../tree/walk.js";

/** Whether a text may spell an ASCII name with escapes, so that a search of it would miss the name. */
export function mayEscapeName(source: string): boolean {
  return /\\u(?:00|\{0*)[2-7]/.test(source);
}

/** Whether any scope of the file may have a value of its own by this name. */
export function mayDeclare(name: string, { source, program }: LoweredFile, types: typeof t): boolean {
  // After `new`, `instanceof` or a dot, a name is being read. So it is before a dot, unless it is a namespace's.
  const mention = new RegExp(
    `(?<!\\b(?:new|instanceof) |\\w\\.)\\b${name}\\b(?!\\.)|(?:namespace|module)\\s+${name}\\b`,
  );
  if (source && !mention.test(source) && !mayEscapeName(source)) return false;
  const isName = (node: unknown): boolean => types.isIdentifier(node as t.Node, { name });
  let found = false;
  walk(program, types, (node) => {
    const { id, param, local, params, body, name: oldValue } = node as unknown as Record<string, t.Node | undefined>;
    const patterns = [id, param, local, ...(body && Array.isArray(params) ? params : [])];
    found ||=
      node.type === "WithStatement" ||
      isName(oldValue) ||
      patterns.some((pattern) => pattern && name in types.getBindingIdentifiers(unwrap(pattern)));
  });
  return found;
}

function unwrap(pattern: t.Node): t.Node {
  if (pattern.type === "TSQualifiedName") return unwrap(pattern.left);
  return pattern.type === "TSParameterProperty" ? pattern.parameter : pattern;
}
