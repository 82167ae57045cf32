import { isObject } from "./containers.js";

/** The message for the entry `path`, whose first `depth` steps lead to the value that `problem` is about. */
export function pathMessage(verb: string, path: unknown[], depth: number, problem: string): string {
  const subject = depth === 0 ? "the updated value" : showPath(path.slice(0, depth));
  return `Cannot ${verb} ${showPath(path)}: ${subject} ${problem}.`;
}

function showPath(path: unknown[]): string {
  return path.map(showStep).join("").replace(/^\./, "");
}

function showStep(key: unknown): string {
  // An object is a Map's key, a function that found nothing, or a key that the walk did not reach: none may be converted.
  if (typeof key !== "string") return `[${isObject(key) ? typeof key : String(key)}]`;
  return /^[\p{IDS}$_][\p{IDC}$]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (typeof value !== "object") return `a ${typeof value}`;
  return `an instance of ${Object.getPrototypeOf(value)?.constructor?.name || "an unnamed class"}`;
}
