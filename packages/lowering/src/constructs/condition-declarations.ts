import type { Construct } from "./construct.js";

export const conditionDeclarations: Construct = { statements: ["IfDeclarationStatement", "WhileDeclarationStatement"] };
