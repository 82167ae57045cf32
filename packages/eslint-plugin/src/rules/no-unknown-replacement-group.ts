import { getStaticValue } from "@eslint-community/eslint-utils";
import { RegExpValidator } from "@eslint-community/regexpp";
import type { Rule, SourceCode } from "eslint";
import { types } from "node:util";
import type * as ES from "estree";
import { findBuiltinUses } from "./builtin-uses.js";
import { writtenKey, writtenString } from "./keys.js";

/** `$$` is matched too, so that `$$<name>` is passed over, as `replace` does. */
const GROUP_REFERENCE = /\$\$|\$<([^>]*)>/g;

export const noUnknownReplacementGroup: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow `$<name>` in a replacement string when the pattern has no such group" },
    schema: [],
    messages: { unknown: "The pattern has no group named `{{name}}`. {{groups}}" },
  },

  create(context) {
    const { sourceCode } = context;

    function check({ arguments: [pattern, replacement] }: ES.CallExpression) {
      if (!pattern || !replacement) return;
      const template = getStaticValue(replacement, sourceCode.getScope(replacement))?.value;
      if (typeof template !== "string" || !template.includes("$<")) return;
      const regexp = getStaticValue(pattern, sourceCode.getScope(pattern))?.value;
      const names = types.isRegExp(regexp) ? groupNames(regexp) : undefined;
      if (!names) return;
      const groups =
        names.length > 0 ? `It has ${names.map((name) => `\`${name}\``).join(", ")}.` : "It has no named group.";
      for (const reference of template.matchAll(GROUP_REFERENCE)) {
        const name = reference[1];
        if (name === undefined || names.includes(name)) continue;
        context.report({
          loc: locate(reference, replacement, sourceCode),
          messageId: "unknown",
          data: { name, groups },
        });
      }
    }

    return {
      CallExpression(call) {
        const method = call.callee.type === "MemberExpression" && writtenKey(call.callee);
        if (method === "replace" || method === "replaceAll") check(call);
      },
      ...findBuiltinUses(sourceCode, {
        onExport({ specifier, name, reads }) {
          if (name !== "replacer" || !/^(js|std):regexp$/.test(specifier)) return;
          for (const read of reads) {
            const { parent } = read as Rule.Node;
            if (parent?.type === "CallExpression" && parent.callee === read) check(parent);
          }
        },
      }),
    };
  },
};

function groupNames({ source, flags }: RegExp): string[] | undefined {
  const names = new Set<string>();
  const validator = new RegExpValidator({ onCapturingGroupEnter: (_start, name) => void (name && names.add(name)) });
  try {
    validator.validatePattern(source, 0, source.length, {
      unicode: flags.includes("u"),
      unicodeSets: flags.includes("v"),
    });
  } catch {
    // The engine knows syntax that the validator does not.
    return undefined;
  }
  return [...names];
}

/** The place of the reference in the string, or of the whole argument where it is not written there plainly. */
function locate(reference: RegExpExecArray, replacement: ES.Node, sourceCode: SourceCode): ES.SourceLocation {
  const nth = [...reference.input.slice(0, reference.index).matchAll(GROUP_REFERENCE)].length;
  const written = [...sourceCode.getText(replacement).matchAll(GROUP_REFERENCE)][nth];
  if (writtenString(replacement) === undefined || written?.[0] !== reference[0]) return replacement.loc!;
  const start = replacement.range![0] + written.index;
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(start + written[0].length) };
}
