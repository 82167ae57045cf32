import { definePlugin } from "@demerara/lowering";
import { isConstant, lowerConstant } from "./constants.js";
import { lowerFreeNames } from "./free-names.js";
import { type Literal, lowerLiteral } from "./literals.js";

export = definePlugin("recordTuple", ["optimize", "globals"], ({ types }, { optimize, globals }) => ({
  expression(node: Literal, { file }) {
    const lower = optimize === "speed" && isConstant(node) ? lowerConstant : lowerLiteral;
    return lower(node, file, types);
  },

  program(file) {
    if (globals) lowerFreeNames(file, types);
  },
}));
