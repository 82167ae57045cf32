import { definePlugin } from "@demerara/lowering";
import { writeHelperCalls } from "./helper-calls.js";
import { type LiteralWithPaths, splitLiteral } from "./literal.js";

export = definePlugin("deepPath", ["optimize"], ({ types: t }) => ({
  expression(node: LiteralWithPaths, site) {
    return writeHelperCalls(splitLiteral(t, node), { t, site });
  },
}));
