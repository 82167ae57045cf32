import type { SyntaxFeature } from "@demerara/syntax";
import { conditionDeclarations } from "./condition-declarations.js";
import { deepPath } from "./deep-path/index.js";
import { exportStarStar } from "./export-star-star.js";
import { forHasIn } from "./for-has-in.js";
import { moduleAttributes } from "./module-attributes.js";
import { negatedIn } from "./negated-in.js";
import type { Part } from "./part.js";
import { recordTuple } from "./record-tuple.js";

const CONSTRUCTS: Record<SyntaxFeature, Part> = {
  negatedIn,
  recordTuple,
  deepPath,
  moduleAttributes,
  conditionDeclarations,
  exportStarStar,
  forHasIn,
};

export const PARTS = Object.values(CONSTRUCTS);

export const VISITOR_KEYS: Record<string, string[]> = Object.assign({}, ...PARTS.map(({ visitorKeys }) => visitorKeys));
