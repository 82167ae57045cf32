import { definePlugin } from "@demerara/lowering";
import { freeReads, replaceRead } from "./free-reads.js";
import { type Literal, RUNTIME, isConstant, lowerConstant, lowerLiteral } from "./literals.js";

export = definePlugin("recordTuple", ["optimize", "globals"], ({ types }, { optimize, globals }) => ({
  expression(node: Literal, { file }) {
    if (optimize === "size" || !isConstant(node)) return lowerLiteral(node, file, types);
    return file.once(lowerConstant(node, file, types), "constant", node);
  },

  program(file) {
    if (!globals) return;
    for (const read of freeReads(["Record", "Tuple"], file, types)) {
      replaceRead(read, file.helper(RUNTIME, read.node.name, read.node), types);
      file.markChanged();
    }
  },
}));
