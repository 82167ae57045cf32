import type { SyntaxFeature } from "../features.js";
import { conditionDeclarations } from "./condition-declarations/index.js";
import { deepPath } from "./deep-path/index.js";
import { exportStarStar } from "./export-star-star.js";
import { forHasIn } from "./for-has-in.js";
import type { Grammar } from "./grammar.js";
import { moduleAttributes } from "./module-attributes.js";
import { negatedIn } from "./negated-in.js";
import { recordTuple } from "./record-tuple.js";

const CONSTRUCTS: Record<SyntaxFeature, Grammar> = {
  negatedIn,
  recordTuple,
  deepPath,
  moduleAttributes,
  conditionDeclarations,
  exportStarStar,
  forHasIn,
};

export const GRAMMARS = Object.entries(CONSTRUCTS).map(([feature, grammar]) => ({
  ...grammar,
  feature: feature as SyntaxFeature,
}));

export const FEATURE_OF = new Map(GRAMMARS.flatMap(({ kinds, feature }) => kinds.map((kind) => [kind, feature])));
