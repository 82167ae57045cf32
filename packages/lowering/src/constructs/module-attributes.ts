import type { Construct } from "./construct.js";

/** The reader gives every spelling the standard nodes, so the plugin finds them itself. */
export const moduleAttributes: Construct = {};
