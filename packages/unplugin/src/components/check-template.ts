import { draftCarrier, isLocatedError, mayHaveSyntax, read, type Span } from "@demerara/syntax";
import { parserOptionsFor } from "@demerara/transform";
import type { Host } from "../source/host.js";
import { errorAt, placeOf } from "../source/located-error.js";
import { lookingHost, lowerScriptSync } from "../source/lower-script.js";
import type { Script } from "../source/script.js";
import { within } from "./splice.js";

/**
 * A framework compiles a template's expressions in a scope of its own, where no helper is in reach. So a construct
 * there is refused: left alone, TypeScript's `a !in b` would give the opposite.
 */
export function checkTemplate(source: string, expressions: readonly Span[], script: Script, host: Host): void {
  for (const { start, end } of expressions) {
    const code = source.slice(start, end);
    // The parenthesis stands where the quote or brace before the code does.
    const text = `(${code}\n)`;
    const warn: Host["warn"] = ({ message, loc }) =>
      host.warn({ message, loc: within(placeOf(source, start - 1), loc) });
    const offset =
      offsetOfSyntax(text, script) ??
      (needsLowering(text, script, host.root, warn) ? 1 + code.search(/\S/) : undefined);
    if (offset !== undefined) throw errorAt(script.file, source, start - 1 + offset, "construct-in-template");
  }
}

function offsetOfSyntax(text: string, { file, language, options }: Script): number | undefined {
  const parserOptions = parserOptionsFor(text, { filename: file, language });
  if (!mayHaveSyntax(text, parserOptions)) return undefined;
  let constructs;
  try {
    constructs = read(text, { parserOptions }).carrier?.constructs ?? [];
  } catch (error) {
    if (isLocatedError(error) && error.demerara) return error.pos;
    // It is no plain expression, as in `v-for` and `{#each}`, so the scanner's word must do.
    ({ constructs } = draftCarrier(text, parserOptions));
  }
  return constructs.find(({ kind }) => kind !== "negation" || options.negatedIn)?.start;
}

/** Whether it has what is standard in form: a free `Record`, a `js:` module, or a data import. */
function needsLowering(text: string, script: Script, root: string, warn: Host["warn"]): boolean {
  try {
    return lowerScriptSync(text, script, { ...lookingHost(root), resolve: () => "missing", warn }) !== undefined;
  } catch {
    return false;
  }
}
