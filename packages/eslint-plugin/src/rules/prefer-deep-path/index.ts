import type { Rule } from "eslint";
import type * as ES from "estree";
import { entriesOf, parentOf } from "../../nodes.js";
import { Effects } from "./effects.js";
import { Kinds } from "./kinds.js";
import { findNest, nestsIn, type Analysis } from "./nests.js";
import { References } from "./references.js";
import { removeSpentConstants } from "./spent-constants.js";
import { writeNest } from "./write.js";

export const preferDeepPath: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Prefer a merge or a deep path to nested spreads" },
    fixable: "code",
    hasSuggestions: true,
    schema: [{ type: "object", properties: { fix: { type: "boolean" } }, additionalProperties: false }],
    defaultOptions: [{ fix: false }],
    messages: {
      prefer: "These nested spreads can be a merge or a deep path.",
      usePath: "Use a merge or a deep path.",
    },
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options as [{ fix: boolean }];
    const effects = new Effects(sourceCode);
    const references = new References(sourceCode, effects);
    const kinds = new Kinds(sourceCode, references);
    const analysis: Analysis = { sourceCode, effects, references, kinds };
    const literals: ES.ObjectExpression[] = [];
    const covered = new Set<object>();

    function check(literal: ES.ObjectExpression) {
      for (const entry of entriesOf(literal)) {
        const nest = covered.has(entry) ? undefined : findNest(entry, analysis);
        if (!nest) continue;
        for (const { property } of nestsIn(nest)) covered.add(property);
        const fix = () => {
          const { text, dropped } = writeNest(nest, analysis);
          return [...removeSpentConstants(dropped, sourceCode), { range: entry.range!, text }];
        };
        const remedy = options.fix ? { fix } : { suggest: [{ messageId: "usePath", fix }] };
        context.report({ node: nest.property, messageId: "prefer", ...remedy });
      }
    }

    return {
      "*"(node: ES.Node) {
        effects.note(node);
        kinds.note(node);
      },
      ObjectExpression(literal) {
        // The braces of an update or a merge start from a container, and not from their first spread.
        if (!/^(ContainerUpdate|MergeProperty)$/.test(parentOf(literal).type)) literals.push(literal);
      },
      "Program:exit": () => literals.forEach(check),
    };
  },
};
