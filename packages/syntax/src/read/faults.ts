import type { Carrier } from "../carrier/carrier.js";
import type { Construct, Fault, Span, Suspect } from "../constructs/construct.js";
import type { LocatedError } from "../errors/located-error.js";
import { MAX_NESTING } from "../limits.js";
import { type Feature, pluginName } from "../features.js";
import { nameEnd } from "../scan/lexemes.js";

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
  source: string,
  error: LocatedError,
  offset: number,
  suspects: Suspect[],
  features: readonly Feature[],
): Fault | undefined {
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

/** The error for a file that overflows the parser's stack, if it has a construct to blame. */
export function tooDeep({ constructs }: Carrier): Fault | undefined {
  const construct = constructs[MAX_NESTING] ?? constructs[0];
  return (
    construct && {
      start: construct.start,
      end: construct.start + 1,
      code: "nesting-too-deep",
      details: { limit: MAX_NESTING },
    }
  );
}
