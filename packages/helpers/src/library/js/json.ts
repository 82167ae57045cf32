export { canonicalize } from "../json/canonicalize.js";
export { canonicalizeText } from "../json/canonicalize-text.js";
export { parse } from "../json/parse.js";
export { parseImmutable } from "../json/parse-immutable.js";
export { isRawJSON, rawJSON, type RawJSON } from "../json/raw-json.js";
export { stringify } from "../json/stringify.js";
