import type { SyntaxFeature } from "@demerara/syntax";
import { conditionDeclarations } from "./condition-declarations.js";
import { deepPath } from "./deep-path/index.js";
import { exportStarStar } from "./export-star-star.js";
import { forHasIn } from "./for-has-in.js";
import type { Layout } from "./layout.js";
import { moduleAttributes } from "./module-attributes.js";
import { negatedIn } from "./negated-in.js";
import { recordTuple } from "./record-tuple.js";

const CONSTRUCTS: Record<SyntaxFeature, Layout> = {
  negatedIn,
  recordTuple,
  deepPath,
  moduleAttributes,
  conditionDeclarations,
  exportStarStar,
  forHasIn,
};

export const LAYOUTS = Object.values(CONSTRUCTS);
