import { LIBRARY } from "@demerara/helpers/library";
import type { Rule } from "eslint";
import type * as ES from "estree";
import { findBuiltinUses, isRegistryCall } from "./builtin-uses.js";
import { writtenString } from "./keys.js";

export const noUnknownBuiltin: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a `js:` or `std:` module that is not shipped, and an export that it lacks" },
    schema: [
      {
        type: "object",
        properties: { allow: { type: "array", items: { type: "string", pattern: "^(js|std):." }, uniqueItems: true } },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [] }],
    messages: {
      module:
        "`{{specifier}}` is not a built-in module. Those are {{names}}. If a shim supplies it, list it in this rule's `allow`.",
      export: "`{{specifier}}` has no export `{{name}}`. It has {{names}}.",
    },
  },

  create(context) {
    const supplied = new Set<string>((context.options[0] as { allow: string[] }).allow.map(nameOf));
    // Reports wait for the end of the file, which may go on to shim the module or to test for it.
    const pending: Array<Rule.ReportDescriptor & { data: Record<string, string> & { specifier: string } }> = [];

    return {
      ...findBuiltinUses(context.sourceCode, {
        onModule(specifier, node) {
          if (!exportsOf(specifier))
            pending.push({ node, messageId: "module", data: { specifier, names: list(Object.keys(LIBRARY)) } });
        },
        onExport({ specifier, name, node }) {
          const known = exportsOf(specifier);
          if (!known || known.includes(name)) return;
          pending.push({ node, messageId: "export", data: { specifier, name, names: list(known) } });
        },
      }),
      CallExpression(call: ES.CallExpression) {
        const specifier = writtenString(call.arguments[0]);
        if (!specifier) return;
        const isProbe = isRegistryCall(call, "hasModule") && !exportsOf(specifier);
        if (isProbe || isRegistryCall(call, "export")) supplied.add(nameOf(specifier));
      },
      "Program:exit"() {
        for (const report of pending) if (!supplied.has(nameOf(report.data.specifier))) context.report(report);
      },
    };
  },
};

function nameOf(specifier: string): string {
  return specifier.slice(specifier.indexOf(":") + 1);
}

/** Every `js:name` is also `std:name`. */
function exportsOf(specifier: string): readonly string[] | undefined {
  return LIBRARY[specifier] ?? LIBRARY[`js:${nameOf(specifier)}`];
}

function list(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(", ");
}
