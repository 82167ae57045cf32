import type { TreeNode } from "../carrier/tree.js";
import { isLocatedError, type LocatedError } from "../errors/located-error.js";

/** What the stock parser made of a text. */
export type Parsed = { tree: TreeNode; error?: undefined } | { tree?: undefined; error: LocatedError };

export function tryParse(parse: () => unknown): Parsed {
  try {
    return { tree: parse() as TreeNode };
  } catch (error) {
    if (isLocatedError(error)) return { error };
    throw error;
  }
}
