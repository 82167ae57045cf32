export interface Pattern {
  source: string;
  flags: string;
}

/** The source and flags of a `RegExp` from any realm, or nothing for any other value. */
export function patternOf(value: unknown): Pattern | undefined {
  try {
    // The getter of `source` throws for all but a real RegExp, which `instanceof` cannot tell across realms.
    const source = Reflect.get(RegExp.prototype, "source", value);
    return { source, flags: Reflect.get(RegExp.prototype, "flags", value) };
  } catch {
    return undefined;
  }
}

/** How many capturing groups a pattern has, and their names. */
export function groupsOf({ source, flags }: Pattern): { count: number; names: string[] } {
  // An empty first alternative always matches, and the result has a place for every group.
  const match = new RegExp(`|${source}`, flags).exec("")!;
  return { count: match.length - 1, names: Object.keys(match.groups ?? {}) };
}
