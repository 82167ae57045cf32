import type { SyntaxFeature } from "@demerara/syntax";
import type { Colouring } from "../grammar/rule.js";
import { conditionDeclarations } from "./condition-declarations.js";
import { deepPath } from "./deep-path.js";
import { forHasIn } from "./for-has-in.js";
import { moduleAttributes } from "./module-attributes.js";
import { negatedIn } from "./negated-in.js";
import { recordTuple } from "./record-tuple.js";

/** The grammar is in force in every project, so no rule may match standard code. */
export const COLOURINGS: Record<SyntaxFeature, Colouring> = {
  negatedIn,
  recordTuple,
  deepPath,
  conditionDeclarations,
  // The editor's own grammar takes any number of stars after `export`.
  exportStarStar: {},
  forHasIn,
  moduleAttributes,
};
