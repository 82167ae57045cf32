/** Every shipped module and its exports. `js:name` is the file js/name.ts, and `std:name` is std/name.ts. */
export const LIBRARY: Readonly<Record<string, readonly string[]>> = {
  "js:collections": ["assign"],
  "js:encoding": ["Base64", "fromBase64", "fromHex", "toBase64", "toHex"],
  "js:intl": ["supportedValuesOf"],
  "js:iterator": ["interleave", "slice"],
  "js:json": ["canonicalize", "canonicalizeText", "isRawJSON", "parse", "parseImmutable", "rawJSON", "stringify"],
  "js:module-keys": ["createKeys"],
  "js:patch": ["apply", "diff"],
  "js:record-tuple": ["Record", "Tuple"],
  "js:regexp": ["escape", "partial", "replacer", "tag"],
  "js:string": ["cooked", "reverse"],
  "js:temporal": ["Temporal"],
  "std:async-context": ["Snapshot", "Variable"],
  "std:eval": ["safeEval"],
  "std:kv-storage": ["default", "StorageArea"],
};
