import { inspect } from "./inspect.js";
import type { Level, Token } from "./messages.js";

const MAX_LENGTH = 20_000;

/** The console's methods that show something. The rest stay the browser's own. */
export function createConsole(print: (level: Level, values: unknown[]) => void): Partial<Console> {
  const log = (...values: unknown[]): void => print("log", values);
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  return {
    ...Object.fromEntries(["log", "info", "debug", "dir", "table", "trace", "group"].map((name) => [name, log])),
    warn: (...values) => print("warn", values),
    error: (...values) => print("error", values),
    assert: (condition, ...values) => void (condition || print("error", ["Assertion failed", ...values])),
    count: (label = "default") => log(`${label}:`, counts.set(label, (counts.get(label) ?? 0) + 1).get(label)),
    time: (label = "default") => void starts.set(label, performance.now()),
    timeEnd: (label = "default") => log(`${label}: ${(performance.now() - starts.get(label)!).toFixed(1)} ms`),
  };
}

/** The arguments of one call, with `%s` and its kin filled in, and cut to a length that a page can show. */
export function format(values: unknown[]): Token[] {
  const [first, ...rest] = values.length > 0 ? values : [""];
  const show = (value: unknown): Token[] => (typeof value === "string" ? [["plain", value]] : inspect(value));
  const fill = (part: string, index: number): Token[] => {
    if (index % 2 === 0 || rest.length === 0) return show(part);
    const value = rest.shift();
    return part === "%c" ? [] : show(value);
  };
  const head = typeof first === "string" ? first.split(/(%[sdifoOc])/).flatMap(fill) : show(first);
  return cut([...head, ...rest.flatMap((value) => [...show(" "), ...show(value)])]);
}

function cut(tokens: Token[]): Token[] {
  let room = MAX_LENGTH;
  for (const [index, [kind, text]] of tokens.entries()) {
    if (text.length > room) return [...tokens.slice(0, index), [kind, text.slice(0, room)], ["faint", " … and more"]];
    room -= text.length;
  }
  return tokens;
}
