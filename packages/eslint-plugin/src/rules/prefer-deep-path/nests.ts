import type { SourceCode } from "eslint";
import type * as ES from "estree";
import { entriesOf, parentOf, stepsOf, type AnyNode, type Entry } from "../../nodes.js";
import { setsPrototype, writtenKey } from "../keys.js";
import type { Effects } from "./effects.js";
import type { Kinds } from "./kinds.js";
import type { References } from "./references.js";

export interface Analysis {
  sourceCode: SourceCode;
  effects: Effects;
  references: References;
  kinds: Kinds;
}

/** `key: { ...base.key, entries }` after `...base`, where the merge `key.{ entries }` gives the same. */
export interface Nest {
  property: ES.Property;
  literal: ES.ObjectExpression;
  spread: ES.SpreadElement;
  /** The id of what `spread` reads. */
  id: string;
  /** The entries after `spread`, each with its own nest if it is one. */
  entries: Array<{ entry: Entry; nest?: Nest }>;
}

/** A comment that speaks of one line's type errors. Those may move or vanish, and then it would be wrong. */
const TYPE_DIRECTIVE = /@ts-(expect-error|ignore)|\$Flow/;

export function findNest(property: Entry, analysis: Analysis): Nest | undefined {
  if (property.type !== "Property" || setsPrototype(property)) return undefined;
  const outer = parentOf(property) as ES.ObjectExpression;
  const literal = literalOfSameKind(property.value, outer);
  const [spread, ...rest] = literal ? entriesOf(literal) : [];
  if (!literal || spread?.type !== "SpreadElement" || rest.length === 0 || !rest.every(canBeMerged)) return undefined;

  const { references, effects, kinds, sourceCode } = analysis;
  const base = soleSupplier(property);
  if (!base || effects.between(base.range![0], spread.range![1])) return undefined;
  const id = references.step(references.of(base.argument, spread), property, spread)?.id;
  if (id === undefined || id !== references.of(spread.argument, spread)?.id) return undefined;
  if (kinds.mayDiffer(spread, literal) || !keepsComments(property, literal, sourceCode)) return undefined;
  return { property, literal, spread, id, entries: rest.map((entry) => ({ entry, nest: findNest(entry, analysis) })) };
}

export function nestsIn(nest: Nest): Nest[] {
  return [nest, ...nest.entries.flatMap((child) => (child.nest ? nestsIn(child.nest) : []))];
}

/** A merge keeps each container's kind, so it cannot stand for a record nested in an object, or the reverse. */
function literalOfSameKind(value: AnyNode, outer: ES.ObjectExpression): ES.ObjectExpression | undefined {
  if (parentOf(outer).type !== "RecordExpression") return value.type === "ObjectExpression" ? value : undefined;
  return value.type === "RecordExpression" ? (value.expression as ES.ObjectExpression) : undefined;
}

function canBeMerged(entry: Entry): boolean {
  return entry.type !== "Property" || (entry.kind === "init" && !entry.method && !setsPrototype(entry));
}

/** The one spread before `property`, if no other entry before it can have set the same key. */
export function soleSupplier(property: ES.Property): ES.SpreadElement | undefined {
  const key = writtenKey(property);
  let supplier: ES.SpreadElement | undefined;
  for (const earlier of entriesOf(parentOf(property) as ES.ObjectExpression)) {
    if (earlier === property) break;
    if (earlier.type === "SpreadElement") {
      if (supplier) return undefined;
      supplier = earlier;
      continue;
    }
    const other = writtenKey(stepsOf(earlier)[0]!);
    if (key === undefined || other === undefined || String(key) === String(other)) return undefined;
  }
  return supplier;
}

/** Whether each comment has a place in the merge, and still speaks of the same code there. */
function keepsComments(property: ES.Property, literal: ES.ObjectExpression, sourceCode: SourceCode): boolean {
  const inside = sourceCode.getCommentsInside(property);
  if ([...sourceCode.getCommentsBefore(property), ...inside].some(({ value }) => TYPE_DIRECTIVE.test(value)))
    return false;
  const spread = literal.properties[0]!;
  const comma = sourceCode.getTokenAfter(spread)!;
  return inside.every(({ range, loc, value }) => {
    if (range![0] < literal.range![0] || range![0] > literal.range![1]) return false;
    if (range![0] > spread.range![0] && range![0] < comma.range[0]) return false;
    return loc!.start.line > comma.loc.end.line || !/eslint-disable-(next-)?line/.test(value);
  });
}
