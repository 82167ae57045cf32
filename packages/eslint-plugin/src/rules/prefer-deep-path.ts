import type { Rule } from "eslint";
import type * as ES from "estree";
import { entriesOf, parentOf, stepsOf, type AnyNode, type Entry, type PathEntry } from "../nodes.js";
import { isSameKey, isSameReference, setsPrototype, writtenKey } from "./keys.js";
import { writePaths, type Leaf } from "./write-paths.js";

export const preferDeepPath: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Prefer a deep path to nested spreads" },
    hasSuggestions: true,
    schema: [],
    messages: {
      prefer: "These nested spreads can be a deep path.",
      usePath: "Use a deep path. Unlike a spread, it throws if a step is missing or is not a container.",
    },
  },

  create(context) {
    const { sourceCode } = context;
    const covered = new Set<Entry>();
    return {
      ObjectExpression(literal) {
        for (const entry of entriesOf(literal)) {
          if (entry.type !== "Property" || covered.has(entry) || !nestedUpdate(entry)) continue;
          const leaves = leavesOf(entry, [], covered);
          const suggest = [{ messageId: "usePath", fix: () => writePaths(entry, leaves, sourceCode) }];
          context.report({ node: entry, messageId: "prefer", suggest });
        }
      },
    };
  },
};

function leavesOf(entry: Leaf["entry"], prefix: ES.Property[], covered: Set<Entry>): Leaf[] {
  covered.add(entry);
  if (entry.type !== "Property") return [{ prefix, entry }];
  const inner = nestedUpdate(entry);
  return inner ? inner.flatMap((child) => leavesOf(child, [...prefix, entry], covered)) : [{ prefix, entry }];
}

/** For `key: { ...base.key, entries }` after `...base`, gives those entries, if paths can stand for them. */
function nestedUpdate(property: ES.Property): Array<ES.Property | PathEntry> | undefined {
  const outer = parentOf(property) as ES.ObjectExpression;
  const inner = literalOfSameKind(property.value, outer);
  const [spread, ...rest] = inner ? entriesOf(inner) : [];
  if (spread?.type !== "SpreadElement" || rest.length === 0 || !rest.every(canBePath) || setsPrototype(property))
    return;

  const source = spread.argument;
  const base = spreadThatSupplies(property, entriesOf(outer));
  if (!base || source.type !== "MemberExpression") return;
  return isSameReference(source.object, base) && isSameKey(source, property) ? rest : undefined;
}

/** A path keeps each container's kind, so it cannot stand for a record nested in an object, or the reverse. */
function literalOfSameKind(value: AnyNode, outer: ES.ObjectExpression): ES.ObjectExpression | undefined {
  if (parentOf(outer).type !== "RecordExpression") return value.type === "ObjectExpression" ? value : undefined;
  return value.type === "RecordExpression" ? (value.expression as ES.ObjectExpression) : undefined;
}

function canBePath(entry: Entry): entry is ES.Property | PathEntry {
  if (entry.type !== "Property") return entry.type !== "SpreadElement";
  return entry.kind === "init" && !entry.method && !setsPrototype(entry);
}

/** What the last spread before `property` spreads, unless an entry between them may have set the same key. */
function spreadThatSupplies(property: ES.Property, entries: Entry[]): ES.Expression | undefined {
  const key = writtenKey(property);
  for (const earlier of entries.slice(0, entries.indexOf(property)).reverse()) {
    if (earlier.type === "SpreadElement") return earlier.argument;
    const other = writtenKey(stepsOf(earlier)[0]!);
    if (key === undefined || other === undefined || String(key) === String(other)) return undefined;
  }
  return undefined;
}
