/** The name by which `file` can import the helpers, as compiled code does. Most checks never ask, so it loads late. */
export function helpersPackageFor(file: string): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require("@demerara/lowering") as typeof import("@demerara/lowering")).helpersPackageFor(file);
}
