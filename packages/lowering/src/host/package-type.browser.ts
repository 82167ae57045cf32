/** A browser has no package.json to read. */
export function packageType(): undefined {
  return undefined;
}
