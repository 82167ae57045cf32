import type { types as t } from "@babel/core";
import { placeAt } from "@demerara/lowering";
import { isPrimitiveLiteral } from "./expression-kinds.js";
import { readLiteralEntry, type SetEntry } from "./entries.js";
import type { Literal } from "./literal.js";
import { property, type Writer } from "./writer.js";

/** One level of the nested literal. */
interface Level {
  node: t.ObjectExpression;
  names: Set<string>;
  /** The level that the latest entry opened, which the next may add to without changing the order of evaluation. */
  latest?: { name: string; level: Level };
}

/**
 * Writes a literal with no spread as the nested literal that it stands for, if its keys are all written out and none
 * meets an earlier one. A record must also hold only constants, as a bad value is reported with its path.
 */
export function writeNested({ t }: Writer, { node, isRecord, hasSpread }: Literal): t.Expression | undefined {
  if (hasSpread) return undefined;
  const startLevel = (): Level => {
    const literal = { ...t.objectExpression([]), type: node.type } as t.ObjectExpression;
    return { node: placeAt(literal, node), names: new Set() };
  };

  /** Says whether the entry fits. */
  function add(level: Level, entry: SetEntry, depth: number): boolean {
    const name = entry.path[depth];
    if (typeof name !== "string" || entry.guards.length > 0) return false;
    const isLast = depth === entry.path.length - 1;
    if (isLast || level.latest?.name !== name) {
      if (level.names.has(name)) return false;
      level.names.add(name);
      level.latest = isLast ? undefined : { name, level: startLevel() };
      level.node.properties.push(placeAt(property(t, name, level.latest?.level.node ?? entry.value), entry.node));
    }
    return isLast || add(level.latest!.level, entry, depth + 1);
  }

  const top = startLevel();
  const fits = node.properties
    .map(readLiteralEntry)
    .every((entry) => entry.type === "set" && (!isRecord || isPrimitiveLiteral(entry.value)) && add(top, entry, 0));
  return fits ? top.node : undefined;
}
