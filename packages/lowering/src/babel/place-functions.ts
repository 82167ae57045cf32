import type { types as t } from "@babel/core";
import type { ReadOptions } from "@demerara/syntax";
import type { BabelApi } from "../contract.js";
import type { FileInProgress } from "../file-in-progress.js";
import { insertBeforeCode } from "../tree/top-of-file.js";
import { walk } from "../tree/walk.js";

export type StockParser = NonNullable<ReadOptions["parse"]>;

/** Puts a file's hoisted functions into its tree. Babel gives its parser only where it has a text to parse. */
export function placeFunctions(file: FileInProgress, api: BabelApi, parse: StockParser | undefined): void {
  const { texts, getters } = file.hoisted;
  if (texts.length + getters.length === 0) return;
  const written = texts.length > 0 ? statementsOf(texts.join("\n"), api, parse) : [];
  insertBeforeCode(file.program, [...written, ...getters]);
  file.markChanged();
}

/** Without positions, so that coverage and source maps pass them by. A template does the same at thrice the cost. */
function statementsOf(text: string, { template, types }: BabelApi, parse: StockParser | undefined): t.Statement[] {
  if (!parse) return template.statements.ast(text);
  const { program } = parse(text, { sourceType: "module", attachComment: false }) as t.File;
  walk(program, types, (node) => (node.loc = node.start = node.end = undefined));
  return program.body;
}
