import type { Construct } from "./construct.js";

export const exportStarStar: Construct = { statements: ["ExportStarStarDeclaration"] };
