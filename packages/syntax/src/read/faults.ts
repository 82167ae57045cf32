import type { Carrier } from "../carrier/carrier.js";
import type { Construct, Fault, Span, Suspect } from "../constructs/construct.js";
import { pathText } from "../constructs/path-shape.js";
import type { Scan } from "../constructs/scan.js";
import type { LocatedError } from "../errors/located-error.js";
import { MAX_NESTING } from "../limits.js";
import { type Feature, pluginName } from "../features.js";
import { nameEnd, triviaEnd } from "../scan/lexemes.js";

const FEATURE_OF: Record<Construct["kind"], Feature> = {
  negation: "negatedIn",
  record: "recordTuple",
  tuple: "recordTuple",
  path: "deepPath",
  delete: "deepPath",
  attributes: "moduleAttributes",
};

/** The error for the first construct whose feature is off. */
export function turnedOff(constructs: readonly Construct[], features: readonly Feature[]): Fault | undefined {
  const construct = constructs.find(({ kind }) => !features.includes(FEATURE_OF[kind]));
  return construct && featureOff(construct, FEATURE_OF[construct.kind]);
}

function featureOff({ start, end }: Span, feature: Feature): Fault {
  return { start, end, code: "feature-off", details: { feature, plugin: pluginName(feature) } };
}

/** Demerara's own account of the stock parser's error at `offset`, where it has a better one. */
export function explainFailure(
  carrier: Carrier,
  error: LocatedError,
  offset: number,
  suspects: Suspect[],
  features: readonly Feature[],
): Fault | undefined {
  const { source } = carrier;
  if (error.reasonCode === "ElementAfterRest") return pathAfterRest(carrier, offset);
  const word = { start: offset, end: Math.max(offset + 1, nameEnd(source, offset)) };
  if (features.includes("moduleAttributes")) {
    if (error.reasonCode === "ImportJSONBindingNotDefault") return { ...word, code: "named-data-import" };
    if (error.reasonCode === "ModuleAttributesWithDuplicateKeys") {
      return { ...word, code: "repeated-attribute", details: { key: /"(.*)"/s.exec(error.message)?.[1] ?? "" } };
    }
  }
  if (!features.includes("negatedIn") && /^!in(stanceof)?\b/.test(source.slice(offset, offset + 12))) {
    return featureOff(word, "negatedIn");
  }
  return suspects.find(({ from, to }) => from <= offset && offset <= to)?.fault;
}

/** The error for a file that overflows the parser's stack, if its constructs are to blame. */
export function tooDeep({ constructs, tokens }: Scan): Fault | undefined {
  const starts = new Set(constructs.map(({ start }) => start));
  // For each open bracket, how many constructs are around it. A path or a `!in` adds one for the rest of its item.
  const groups = [{ closer: -1, around: 0, depth: 0 }];
  for (const [index, { text, start, end, partner }] of tokens.entries()) {
    const group = groups.at(-1)!;
    if (index === group.closer) groups.pop();
    if (text === "," || text === ";") group.depth = group.around;
    const depth = group.depth + (starts.has(start) ? 1 : 0);
    if (depth > MAX_NESTING) return { start, end, code: "nesting-too-deep", details: { limit: MAX_NESTING } };
    if (partner < 0) group.depth = depth;
    else groups.push({ closer: partner, around: depth, depth });
  }
  return undefined;
}

/** A path right after a pattern's rest element is the real fault, though the parser stops at the comma. */
function pathAfterRest({ source, constructs }: Carrier, comma: number): Fault | undefined {
  const start = triviaEnd(source, comma + 1);
  const path = constructs.find((construct) => construct.start === start);
  if (!path || !("steps" in path)) return undefined;
  const details = { path: pathText(source, { start: path.steps[0]!.start, end: path.end }) };
  return { start, end: path.end, code: "path-in-pattern", details };
}
