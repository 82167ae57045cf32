/** What a value is, for an error message: "null", "number", "Date". */
export function kindOf(value: unknown): string {
  if (value === null) return "null";
  return typeof value === "object" ? Object.prototype.toString.call(value).slice(8, -1) : typeof value;
}

export function requireString(value: unknown, caller: string): asserts value is string {
  if (typeof value !== "string") throw new TypeError(`${caller} takes a string, but got ${kindOf(value)}.`);
}
