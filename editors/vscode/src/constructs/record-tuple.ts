import { bracesAfter, type Colouring, pattern } from "../grammar/rule.js";

export const recordTuple: Colouring = {
  code: [bracesAfter("(#)", "storage.modifier.record"), { name: "storage.modifier.tuple", match: pattern`#(?=\[)` }],
};
