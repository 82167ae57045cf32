import { definePlugin } from "@demerara/lowering";
import { lowerFreeNames } from "./free-names.js";
import { type Literal, isConstant, lowerConstant, lowerLiteral } from "./literals.js";

export = definePlugin("recordTuple", ["optimize", "globals"], ({ types }, { optimize, globals }) => ({
  expression(node: Literal, { file }) {
    if (optimize === "size" || !isConstant(node)) return lowerLiteral(node, file, types);
    return file.once(lowerConstant(node, file, types), "constant", node);
  },

  program(file) {
    if (globals) lowerFreeNames(file, types);
  },
}));
