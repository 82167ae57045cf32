export { safeEval } from "../eval/safe-eval.js";
export type { SafeEvalOptions } from "../eval/safe-eval.js";
