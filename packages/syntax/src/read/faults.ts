import type { Carrier } from "../carrier/carrier.js";
import { type Construct, type Fault, featureOff, type Suspect } from "../constructs/construct.js";
import { FEATURE_OF, GRAMMARS } from "../constructs/index.js";
import type { LocatedError } from "../errors/located-error.js";
import type { Feature } from "../features.js";
import { MAX_NESTING } from "../limits.js";
import { nameEnd } from "../scan/lexemes.js";
import type { Scan } from "./scan.js";

/** The error for the first construct whose feature is off. */
export function turnedOff(constructs: readonly Construct[], features: readonly Feature[]): Fault | undefined {
  const construct = constructs.find(({ kind }) => !features.includes(FEATURE_OF.get(kind)!));
  return construct && featureOff(construct, FEATURE_OF.get(construct.kind)!);
}

/** Demerara's own account of the stock parser's error at `offset`, where it has a better one. */
export function explainFailure(
  carrier: Carrier,
  error: LocatedError,
  offset: number,
  suspects: Suspect[],
  features: readonly Feature[],
): Fault | undefined {
  const word = { start: offset, end: Math.max(offset + 1, nameEnd(carrier.source, offset)) };
  for (const { feature, explain } of GRAMMARS) {
    const fault = explain?.({ carrier, error, word }, features.includes(feature));
    if (fault) return fault;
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
