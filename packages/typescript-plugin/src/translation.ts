// What a language server needs of a translation. None of it loads TypeScript.
export { $ as GLOBAL, withoutDataMarks } from "./marks.js";
export type { Problem } from "./reading/problems.js";
export { translate, type Translation } from "./translate.js";
export { sourceSpanOf } from "./translation/source-span.js";
export { findTypeScript, type Installation } from "./typescript.js";
