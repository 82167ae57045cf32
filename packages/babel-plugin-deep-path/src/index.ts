import type { types as t } from "@babel/core";
import { definePlugin } from "@demerara/lowering";
import type { ContainerUpdate } from "@demerara/syntax";
import { readInnerEntry } from "./entries.js";
import { writeFastLiteral, writeFastUpdate } from "./fast/index.js";
import { writeLiteralByHelpers, writeUpdateByHelpers } from "./helper-calls.js";
import { type LiteralWithPaths, splitLiteral } from "./literal.js";
import { writeNested } from "./nested-literal.js";
import { writeInChain } from "./optional-chain.js";
import { writeRecordUpdate } from "./record-update.js";
import type { Writer } from "./writer.js";

export = definePlugin("deepPath", ["optimize"], ({ types: t }, { optimize }) => ({
  expression(node: LiteralWithPaths | ContainerUpdate, site) {
    const writer = { t, site };
    const isForSpeed = optimize === "speed";
    return node.type === "ContainerUpdate"
      ? lowerUpdate(writer, node, isForSpeed)
      : lowerLiteral(writer, node, isForSpeed);
  },
}));

function lowerLiteral(writer: Writer, node: LiteralWithPaths, isForSpeed: boolean): t.Expression {
  const literal = splitLiteral(writer.t, node);
  if (!isForSpeed) return writeLiteralByHelpers(writer, literal);
  return (
    writeNested(writer, literal) ??
    writeFastLiteral(writer, literal) ??
    writeRecordUpdate(writer, literal) ??
    writeLiteralByHelpers(writer, literal)
  );
}

function lowerUpdate(writer: Writer, node: ContainerUpdate, isForSpeed: boolean): t.Expression {
  const entries = node.properties.map(readInnerEntry);
  const update = (value: t.Expression): t.Expression =>
    (isForSpeed ? writeFastUpdate(writer, value, entries, node) : undefined) ??
    writeUpdateByHelpers(writer, value, entries, node);
  return node.optional || node.inChain ? writeInChain(writer, node, update) : update(node.object);
}
