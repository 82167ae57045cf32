/** JSON text that parses back to `value`. What would not come back is an error that says what and where it is. */
export function printValue(value: unknown, path = "value", holders = new Set<unknown>()): string {
  if (value === null || typeof value === "string" || typeof value === "boolean") return JSON.stringify(value);
  if (typeof value === "number" && !Number.isNaN(value)) return printNumber(value);
  if (holders.has(value)) throw new TypeError(`a cycle at \`${path}\``);
  if (!Array.isArray(value) && !isPlainObject(value)) throw new TypeError(`${describe(value)} at \`${path}\``);

  holders.add(value);
  const member = ([key, item]: [string, unknown]): string =>
    `${JSON.stringify(key)}:${printValue(item, `${path}.${key}`, holders)}`;
  const text = Array.isArray(value)
    ? `[${Array.from(value, (item, index) => printValue(item, `${path}[${index}]`, holders)).join(",")}]`
    : `{${Object.entries(value).map(member).join(",")}}`;
  holders.delete(value);
  return text;
}

function printNumber(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value).replace("Infinity", "1e999");
}

/** From any realm. Some parsers give their tables a prototype that is itself a bare object. */
function isPlainObject(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function describe(value: unknown): string {
  if (value === undefined || typeof value === "number") return String(value);
  return typeof value === "object" ? `an instance of ${value?.constructor?.name}` : `a ${typeof value}`;
}
