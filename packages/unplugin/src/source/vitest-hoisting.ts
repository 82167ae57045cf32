import * as t from "@babel/types";
import type { Draft } from "@demerara/transform";
import { HELPERS_SPECIFIER } from "./helpers-package.js";

const HOISTED_IMPORT = "const %%names%% = await %%vi%%.hoisted(() => import(%%source%%));";

/**
 * Vitest runs `vi.hoisted` and `vi.mock` before a file's imports, so the helpers that lowering added would not be
 * there for them. This has Vitest hoist those too, ahead of the rest.
 */
export function hoistHelpersForVitest(draft: Draft, source: string): void {
  const vi = /\b(vi|vitest)\s*\.\s*hoisted\s*[(<]/.test(source) && hoistingName(draft.program);
  if (!vi) return;
  const { program } = draft;
  const hoistedImport = draft.template.statement(HOISTED_IMPORT);
  program.body = program.body.map((statement) => {
    if (!t.isImportDeclaration(statement) || statement.loc || !HELPERS_SPECIFIER.test(statement.source.value)) {
      return statement;
    }
    const names = patternOf(statement.specifiers);
    return t.inheritsComments(hoistedImport({ names, vi, source: statement.source }), statement);
  });
}

function hoistingName(program: t.Program): string | undefined {
  let name: string | undefined;
  t.traverseFast(program, (node) => {
    if (t.isCallExpression(node))
      name ??= ["vi", "vitest"].find((vi) => t.matchesPattern(node.callee, `${vi}.hoisted`));
  });
  return name;
}

function patternOf(specifiers: t.ImportDeclaration["specifiers"]): t.LVal {
  const named = specifiers.filter((specifier) => t.isImportSpecifier(specifier));
  if (named.length === 0) return specifiers[0]!.local;
  return t.objectPattern(named.map(({ imported, local }) => t.objectProperty(imported, local)));
}
