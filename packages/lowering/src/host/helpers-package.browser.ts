/** A browser has no install to look at. */
export function helpersPackageFor(): string {
  return "@demerara/helpers";
}
