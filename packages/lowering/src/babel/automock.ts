import type { BabelApi } from "../contract.js";
import type { FileInProgress } from "../file-in-progress.js";
import { mayDeclare } from "../names/declared-names.js";
import { prepend } from "../tree/top-of-file.js";

/** Above the `require` calls that a CommonJS transform makes of the imports, which have 3. */
const BEFORE_REQUIRES = 4;

/** With `automock`, Jest would put a mock in the place of each helper. So a file that has any tells it not to. */
export function keepFromAutomock(file: FileInProgress, { template, types }: BabelApi): void {
  const { caller, helperModules, program } = file;
  if (helperModules.size === 0 || caller?.name !== "babel-jest" || caller.supportsStaticESM) return;
  const calls = Array.from(helperModules, (module) => `.deepUnmock(${JSON.stringify(module)})`).join("");
  let text = `typeof jest === "object" && jest${calls};`;
  if (mayDeclare("jest", file, types)) {
    // The file's own `jest` has no value yet.
    if (!file.source.includes("@jest/globals")) return;
    text = `require("@jest/globals").jest${calls};`;
  }
  prepend(program, [Object.assign(template.statement.ast(text), { _blockHoist: BEFORE_REQUIRES })]);
  file.markChanged();
}
