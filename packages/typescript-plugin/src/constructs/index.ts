import type { SyntaxFeature } from "@demerara/syntax";
import type { SourceTree } from "../reading/source-tree.js";
import type { Site } from "../translation/translator.js";
import { conditionDeclarations } from "./condition-declarations.js";
import { deepPath } from "./deep-path/index.js";
import { exportStarStar } from "./export-star-star.js";
import { forHasIn } from "./for-has-in.js";
import { moduleAttributes } from "./module-attributes.js";
import { negatedIn } from "./negated-in.js";
import { recordTuple } from "./record-tuple.js";

const CONSTRUCTS: Record<SyntaxFeature, (tree: SourceTree) => Site[]> = {
  negatedIn,
  recordTuple,
  deepPath,
  moduleAttributes,
  conditionDeclarations,
  exportStarStar,
  forHasIn,
};

/** In source order, and each before those inside it. */
export function sitesOf(tree: SourceTree): Site[] {
  const sites = Object.values(CONSTRUCTS).flatMap((find) => find(tree));
  return sites.sort((a, b) => a.start - b.start || b.end - a.end);
}
