import type { SyntaxFeature } from "@demerara/syntax";
import type { File } from "../file.js";
import { ejectConditionDeclarations } from "./condition-declarations.js";
import { ejectDeepPaths } from "./deep-path/index.js";
import { ejectExportStarStar } from "./export-star-star.js";
import { ejectForHasIn } from "./for-has-in.js";
import { ejectModuleAttributes } from "./module-attributes.js";
import { ejectNegatedIn } from "./negated-in.js";
import { ejectRecordsAndTuples } from "./record-tuple.js";

/** Each finds its construct in a file, and tells the rewriter what to put there. */
export const CONSTRUCTS: Record<SyntaxFeature, (file: File) => void> = {
  negatedIn: ejectNegatedIn,
  recordTuple: ejectRecordsAndTuples,
  deepPath: ejectDeepPaths,
  conditionDeclarations: ejectConditionDeclarations,
  exportStarStar: ejectExportStarStar,
  forHasIn: ejectForHasIn,
  moduleAttributes: ejectModuleAttributes,
};
