/** The package that compiled code imports. */
export const HELPERS = "@demerara/helpers";

export function isHelper(specifier: string): boolean {
  return specifier === HELPERS || specifier.startsWith(`${HELPERS}/`);
}
