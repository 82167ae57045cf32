import type { Part } from "./part.js";

/** Rules see `export *`, with a `defaultName`. */
export const exportStarStar: Part = {
  shape: {
    ExportStarStarDeclaration: (node) => void Object.assign(node, { type: "ExportAllDeclaration", exported: null }),
  },
};
