export function isBuiltInSpecifier(specifier: unknown): specifier is string {
  return typeof specifier === "string" && /^(?:js|std):./s.test(specifier);
}

/** What follows the prefix. */
export function nameOf(specifier: string): string {
  return specifier.slice(specifier.indexOf(":") + 1);
}

/** The key of `modules` that `specifier` means, given that every `js:name` is also `std:name`. */
export function keyIn(modules: object, specifier: unknown): string | undefined {
  if (!isBuiltInSpecifier(specifier)) return undefined;
  return [specifier, `js:${nameOf(specifier)}`].find((key) => Object.hasOwn(modules, key));
}
