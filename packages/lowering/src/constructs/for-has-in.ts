import type { Construct } from "./construct.js";

export const forHasIn: Construct = { statements: ["ForHasInStatement"] };
