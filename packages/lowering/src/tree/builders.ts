import type { types as t } from "@babel/core";

interface Definitions {
  BUILDER_KEYS: Record<string, string[]>;
  NODE_FIELDS: Record<string, Record<string, { default?: unknown }>>;
}

const lenient = new WeakMap<typeof t, typeof t>();

/**
 * Babel's `types`, with builders that do not validate. Babel's own refuse a child that is one of Demerara's nodes,
 * and an outer construct is lowered while the ones inside it still are.
 */
export function withLenientBuilders(types: typeof t): typeof t {
  const known = lenient.get(types);
  if (known) return known;
  const { BUILDER_KEYS, NODE_FIELDS } = types as unknown as Definitions;
  const builders = Object.entries(BUILDER_KEYS).map(([type, keys]) => {
    const defaults = keys.map((key) => NODE_FIELDS[type]![key]!.default ?? null);
    const build = (...children: unknown[]): object => {
      const node: Record<string, unknown> = { type };
      for (let index = 0; index < keys.length; index++) {
        node[keys[index]!] = children[index] ?? (Array.isArray(defaults[index]) ? [] : defaults[index]);
      }
      return node;
    };
    return [type[0]!.toLowerCase() + type.slice(1), build];
  });
  const result = { ...types, ...Object.fromEntries(builders) } as typeof t;
  lenient.set(types, result);
  return result;
}
