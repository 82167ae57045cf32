import { isObject } from "./containers.js";

/** An error for the entry `path`, whose first `depth` steps lead to the value that `problem` is about. */
export function pathError(verb: string, path: unknown[], depth: number, problem: string): TypeError {
  return new TypeError(`Cannot ${verb} ${showPath(path)}: ${showPath(path.slice(0, depth))} ${problem}.`);
}

function showPath(path: unknown[]): string {
  return path.map(showStep).join("").replace(/^\./, "");
}

function showStep(key: unknown): string {
  // An object is a Map's key, or one that the walk did not reach: neither may be converted.
  if (typeof key !== "string") return `[${isObject(key) ? typeof key : String(key)}]`;
  return /^[\p{IDS}$_][\p{IDC}$]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (typeof value !== "object") return `a ${typeof value}`;
  return `an instance of ${Object.getPrototypeOf(value)?.constructor?.name || "an unnamed class"}`;
}
