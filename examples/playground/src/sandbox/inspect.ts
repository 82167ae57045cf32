import { type Container, containerOf, GETTER, nameOf } from "./containers.js";
import type { Token } from "./messages.js";

const LINE_WIDTH = 66;
const MAX_DEPTH = 8;
/** A value that shares its parts can be far larger as text than in memory. */
const MAX_CONTAINERS = 1000;

/** A value as coloured text, in the syntax that would make it. */
export function inspect(root: unknown): Token[] {
  let containers = 0;

  function visit(value: unknown, ancestors: unknown[]): Token[] {
    const atom = atomOf(value);
    if (atom) return [atom];
    if (ancestors.includes(value)) return [["faint", "[Circular]"]];
    if (ancestors.length > MAX_DEPTH || ++containers > MAX_CONTAINERS) return [["faint", "…"]];

    const container = containerOf(value as object);
    const inner = [...ancestors, value];
    const entries = container.children.map(([key, child]): Token[] => {
      if (container.layout === "items") return visit(child, inner);
      if (container.layout === "entries") return [...visit(key, inner), ["plain", " => "], ...visit(child, inner)];
      return [["key", keyText(key as string | symbol)], ["plain", ": "], ...visit(child, inner)];
    });
    if (container.size > entries.length) entries.push([["faint", `… ${container.size - entries.length} more`]]);
    return layOut(container, entries, "  ".repeat(ancestors.length));
  }

  try {
    return visit(root, []);
  } catch {
    // A revoked proxy, or one whose traps throw.
    return [["faint", "[Unreadable]"]];
  }
}

export function textOf(tokens: Token[]): string {
  return tokens.map(([, text]) => text).join("");
}

/** The one token for a value that is not shown as a container. */
export function atomOf(value: unknown): Token | undefined {
  if (value === GETTER) return ["faint", "[Getter]"];
  if (typeof value === "string") return ["string", JSON.stringify(value)];
  if (typeof value === "number") return ["number", Object.is(value, -0) ? "-0" : String(value)];
  if (typeof value === "bigint") return ["number", `${value}n`];
  if (typeof value === "function") return ["faint", `[Function ${value.name || "(anonymous)"}]`];
  if (typeof value !== "object" || value === null) return ["keyword", String(value)];
  if (value instanceof Error) return ["plain", `${value.name}: ${value.message}`];
  if (value instanceof RegExp) return ["string", String(value)];
  if (value instanceof Date) return ["number", value.toJSON() ?? "Invalid Date"];
  return nameOf(value)?.startsWith("Temporal.") && "toJSON" in value ? ["number", String(value)] : undefined;
}

function keyText(key: string | symbol): string {
  if (typeof key === "symbol") return `[${String(key)}]`;
  return /^([\p{ID_Start}$_][\p{ID_Continue}$]*|\d+)$/u.test(key) ? key : JSON.stringify(key);
}

function layOut({ name, open, close }: Container, entries: Token[][], indent: string): Token[] {
  const flat = entries.map(textOf);
  const isShortList = close === "]" && flat.every((text) => text.length <= 8);
  const isOneLine = isShortList || indent.length + flat.join(", ").length <= LINE_WIDTH;
  const padding = close === "}" && entries.length > 0 ? " " : "";
  const [first, between, last] = isOneLine
    ? [padding, ", ", padding]
    : [`\n${indent}  `, `,\n${indent}  `, `\n${indent}`];
  const brackets = open.startsWith("#") ? "construct" : "plain";
  return [
    ["faint", name ? `${name} ` : ""],
    [brackets, open],
    ...entries.flatMap((entry, index): Token[] => [["plain", index === 0 ? first : between], ...entry]),
    ["plain", last],
    [brackets, close],
  ];
}
