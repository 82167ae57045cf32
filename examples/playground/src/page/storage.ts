// The number in the prefix is the version of all that is stored under it.
const PREFIX = "demerara-playground.1.";

/** What the browser refused to store, because its storage is full or blocked. It lasts until the page closes. */
const unsaved = new Map<string, string | undefined>();

export function load(key: string): string | undefined {
  return unsaved.has(key) ? unsaved.get(key) : attempt(() => localStorage.getItem(PREFIX + key) ?? undefined);
}

/** Says whether the browser took it. `undefined` removes the key. */
export function store(key: string, value: string | undefined): boolean {
  unsaved.set(key, value);
  attempt(() => {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, value);
    unsaved.delete(key);
  });
  return !unsaved.has(key);
}

export function storedKeys(): string[] {
  const keys = (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
  return [...new Set([...keys.map((key) => key.slice(PREFIX.length)), ...unsaved.keys()])];
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
