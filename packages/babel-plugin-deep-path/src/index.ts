import { definePlugin } from "@demerara/lowering";
import { writeFastPath } from "./fast-path.js";
import { writeHelperCalls } from "./helper-calls.js";
import { type LiteralWithPaths, splitLiteral } from "./literal.js";
import { writeNested } from "./nested-literal.js";
import { writeRecordUpdate } from "./record-update.js";

export = definePlugin("deepPath", ["optimize"], ({ types: t }, { optimize }) => ({
  expression(node: LiteralWithPaths, site) {
    const literal = splitLiteral(t, node);
    const writer = { t, site };
    if (optimize === "size") return writeHelperCalls(writer, literal);
    return (
      writeNested(writer, literal) ??
      writeFastPath(writer, literal) ??
      writeRecordUpdate(writer, literal) ??
      writeHelperCalls(writer, literal)
    );
  },
}));
