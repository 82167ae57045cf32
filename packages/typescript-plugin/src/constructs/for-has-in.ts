import { LOOK_ALIKE } from "../marks.js";
import type { SourceTree } from "../reading/source-tree.js";
import type { Site } from "../translation/translator.js";

/** `for (key has in object)` is checked as `for (key in object)`. */
export function forHasIn(tree: SourceTree): Site[] {
  return tree.all("ForHasInStatement").map(({ left }) => ({ ...tree.find("has", left.end!), write: () => LOOK_ALIKE }));
}
