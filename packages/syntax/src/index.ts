export { Carrier } from "./carrier/carrier.js";
export { targetsIn } from "./carrier/patterns.js";
export { nodesOf, unwrapped } from "./carrier/tree.js";
export type {
  AttributesConstruct,
  ConditionConstruct,
  Construct,
  Edit,
  LiteralConstruct,
  NegationConstruct,
  PathConstruct,
  Span,
  UpdateConstruct,
} from "./constructs/construct.js";
export { isDependency } from "./dependencies.js";
export { restore } from "./read/revive.js";
export { CATALOGUE, describeError, type ErrorCode, type ErrorDetails } from "./errors/catalogue.js";
export { isLocatedError, type LocatedError } from "./errors/located-error.js";
export type { Warning } from "./errors/warning.js";
export { type Feature, FEATURES, pluginName, type SyntaxFeature } from "./features.js";
export * from "./nodes.js";
export { draftCarrier, mayHaveSyntax } from "./read/draft.js";
export { read, type Reading, type ReadOptions } from "./read/read.js";
export { isTypeOnly } from "./type-only.js";
