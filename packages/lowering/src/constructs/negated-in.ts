import type { Construct } from "./construct.js";

export const negatedIn: Construct = { expressions: { NegatedInExpression: () => true } };
