import type { Part } from "./part.js";

/** Rules see a `for…of`. It has the same scopes and code paths as a `for…in`, and `guard-for-in` asks nothing of it. */
export const forHasIn: Part = {
  shape: {
    ForHasInStatement: (loop) => void Object.assign(loop, { type: "ForOfStatement", await: false, hasIn: true }),
  },
};
