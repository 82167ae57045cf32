import { isPathEntry, type RecordExpression } from "@demerara/syntax";
import type { Construct } from "./construct.js";

export const recordTuple: Construct = {
  expressions: {
    RecordExpression: ({ properties }: RecordExpression) => !properties.some(isPathEntry),
    TupleExpression: () => true,
  },
};
