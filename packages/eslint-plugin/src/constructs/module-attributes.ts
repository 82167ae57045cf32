import type { Part } from "./part.js";

/** Every spelling is carried as the standard one, and rules see the standard nodes. */
export const moduleAttributes: Part = {};
