import type { types as t } from "@babel/core";
import type { SyntaxFeature } from "@demerara/syntax";
import { conditionDeclarations } from "./condition-declarations.js";
import type { Construct } from "./construct.js";
import { deepPath } from "./deep-path/index.js";
import { exportStarStar } from "./export-star-star.js";
import { forHasIn } from "./for-has-in.js";
import { moduleAttributes } from "./module-attributes.js";
import { negatedIn } from "./negated-in.js";
import { recordTuple } from "./record-tuple.js";

const CONSTRUCTS: Record<SyntaxFeature, Construct> = {
  negatedIn,
  recordTuple,
  deepPath,
  moduleAttributes,
  conditionDeclarations,
  exportStarStar,
  forHasIn,
};

/** A feature's claim on the nodes of one type, and the hook of its plugin that lowers them. */
export interface Claim {
  readonly feature: SyntaxFeature;
  readonly hook: "expression" | "statement";
  readonly covers: (node: never) => boolean;
  readonly prepare: Construct["prepare"];
}

const CLAIMS = new Map<string, Claim[]>();
for (const feature of Object.keys(CONSTRUCTS) as SyntaxFeature[]) {
  const { expressions = {}, statements = [], prepare } = CONSTRUCTS[feature];
  const claim = (type: string, hook: Claim["hook"], covers: Claim["covers"]): unknown =>
    CLAIMS.set(type, [...(CLAIMS.get(type) ?? []), { feature, hook, covers, prepare }]);
  for (const [type, covers] of Object.entries(expressions)) claim(type, "expression", covers);
  for (const type of statements) claim(type, "statement", () => true);
}

/** Who lowers a node, unless it is standard. */
export function claimOn(node: t.Node): Claim | undefined {
  return CLAIMS.get(node.type)?.find(({ covers }) => covers(node as never));
}
