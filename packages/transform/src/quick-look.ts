import { isDependency, mayHaveSyntax } from "@demerara/syntax";
import { parserOptionsFor } from "./language.js";
import type { ReadSettings } from "./settings.js";

/** The keyword of attributes, between a specifier and a list. A comment may stand on either side. */
const ATTRIBUTES = /(?:with|assert)(?<=(?:["'\n]|\*\/)[ \t]*\w+)\s*(?:[{<]|type\s*:|\/[/*])/;
/** An `import()` of anything but one plain string, in a file that has the key of its options somewhere. */
const IMPORT_CALL = /\bimport\s*(?:\/[/*]|\((?!\s*(?:"[^"\\\n]*"|'[^'\\\n]*')\s*\)))/;
const OPTIONS_KEY = /\b(?:with|assert)["']?\s*:/;
const BUILT_IN_SPECIFIER = /["'`](?:js|std):[\w$]/;
const GLOBAL_NAME = /(?<![\w$])(?:Record(?!<)|Tuple|BuiltInModule)(?![\w$])/;
const ASSERTION_BEFORE_IN = /!\s+in(?:stanceof)?(?![\w$])/;

/** The quick look: false for a text that has nothing to lower and nothing to warn of. */
export function mayNeedLowering(source: string, settings?: ReadSettings): boolean {
  return hasStandardSign(source, settings) || hasSignOfSyntax(source, settings);
}

/** Whether a text that Babel's parser accepts may still need a change, or a warning. */
export function hasStandardSign(source: string, settings?: ReadSettings): boolean {
  if (ATTRIBUTES.test(source) || BUILT_IN_SPECIFIER.test(source)) return true;
  if (IMPORT_CALL.test(source) && OPTIONS_KEY.test(source)) return true;
  return !isDependency(settings?.filename ?? "") && (GLOBAL_NAME.test(source) || ASSERTION_BEFORE_IN.test(source));
}

export function hasSignOfSyntax(source: string, settings?: ReadSettings): boolean {
  if (isDependency(settings?.filename ?? "")) return false;
  return mayHaveSyntax(source, settings && parserOptionsFor(source, settings));
}
