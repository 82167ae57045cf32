import type { SourceTree } from "../../reading/source-tree.js";
import type { Site } from "../../translation/translator.js";
import { literalSites } from "./literals.js";
import { updateSites } from "./updates.js";

/** A literal with paths, or an update, is checked as the nested spread that it means. */
export function deepPath(tree: SourceTree): Site[] {
  return [...literalSites(tree), ...updateSites(tree)];
}
