import { findVariable } from "@eslint-community/eslint-utils";
import type { Rule, Scope, SourceCode } from "eslint";
import { asStandard, entriesOf, parentOf, stepsOf, type Entry, type PathEntry } from "../nodes.js";
import { isSameKey, keyNodeOf, setsPrototype, writtenKey, type Keyed } from "./keys.js";

export const noOverriddenPath: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a path that a later entry of the same literal overrides" },
    schema: [],
    messages: { overridden: "`{{path}}` has no effect: the later entry `{{later}}` on line {{line}} overrides it." },
  },

  create(context) {
    const { sourceCode } = context;
    const describe = (entry: Exclude<Entry, { type: "SpreadElement" }>) => {
      if (entry.type !== "Property") return sourceCode.text.slice(entry.range![0], entry.path.at(-1)!.range![1]);
      return entry.computed ? `[${sourceCode.getText(entry.key)}]` : sourceCode.getText(entry.key);
    };

    return {
      ObjectExpression(literal) {
        const entries = entriesOf(literal);
        entries.forEach((entry, index) => {
          if (entry.type === "Property" || entry.type === "SpreadElement") return;
          const later = findOverride(entry, entries.slice(index + 1), sourceCode);
          if (!later) return;
          context.report({
            loc: { start: entry.loc!.start, end: entry.path.at(-1)!.loc!.end },
            messageId: "overridden",
            data: { path: describe(entry), later: describe(later), line: String(later.loc!.start.line) },
          });
        });
      },
    };
  },
};

function findOverride(entry: PathEntry, following: Entry[], sourceCode: SourceCode) {
  // Removing an element moves those after it, so the same index then names another element.
  let stable = mayMoveElements(entry) ? entry.path.length - 1 : entry.path.length;
  for (const later of following) {
    if (later.type === "SpreadElement" || (later.type === "Property" && setsPrototype(later))) continue;
    const steps = stepsOf(later);
    const covers = (step: Keyed, at: number) => isSameKey(step, entry.path[at]!) && isSteady(step, sourceCode);
    if (steps.length <= stable && replaces(later) && steps.every(covers)) return later;
    if (later.type === "Property") continue;
    if (mayRead(later, entry)) return undefined;
    if (mayMoveElements(later)) stable = Math.min(stable, steps.length - 1);
  }
  return undefined;
}

/** Whether the entry always runs, and leaves nothing of what was at its path. */
function replaces(entry: Exclude<Entry, { type: "SpreadElement" }>): boolean {
  if (entry.type === "Property") return true;
  return (
    (entry.type === "PathProperty" || entry.type === "DeleteProperty") && !entry.path.some((step) => step.optional)
  );
}

/** Whether `later` may look at what `entry` has written: by an old value, a `?.` or a step that finds. */
function mayRead(later: PathEntry, entry: PathEntry): boolean {
  for (const [at, step] of later.path.entries()) {
    const own = entry.path[at];
    if (!own) break;
    const [key, ownKey] = [writtenKey(step), writtenKey(own)];
    if (key !== undefined && ownKey !== undefined && String(key) !== String(ownKey)) return false;
    if (/FunctionExpression$|^CallExpression$/.test(step.key.type)) return true;
  }
  return !replaces(later);
}

function mayMoveElements(entry: PathEntry): boolean {
  if (entry.type !== "DeleteProperty") return false;
  // A literal is never an array, but the target of an update or a merge may be.
  if (entry.path.length === 1 && !/^(ContainerUpdate|MergeProperty)$/.test(parentOf(parentOf(entry)).type))
    return false;
  const key = writtenKey(entry.path.at(-1)!);
  return key === undefined || /^\d+$/.test(String(key));
}

/** Whether the key is sure to be the same each time: it is written out, or a variable that is never reassigned. */
function isSteady(step: Keyed, sourceCode: SourceCode): boolean {
  if (writtenKey(step) !== undefined) return true;
  let root = keyNodeOf(step);
  while (root.type === "MemberExpression" && writtenKey(root) !== undefined) root = root.object;
  if (root.type !== "Identifier") return root.type === "ThisExpression";
  const variable = findVariable(sourceCode.getScope(asStandard(root)), root);
  // A function finds an element by its contents, which an entry may have changed.
  if (variable?.defs.some(declaresFunction)) return false;
  const declarations = new Set<object>(variable?.identifiers);
  return !variable?.references.some((use) => use.isWrite() && !declarations.has(use.identifier));
}

function declaresFunction(definition: Scope.Definition): boolean {
  if (definition.type !== "Variable") return definition.type === "FunctionName";
  return Boolean(definition.node.init?.type.endsWith("FunctionExpression"));
}
