/** What follows either name of the package that compiled code imports, or nothing for any other specifier. */
export function helperSubpath(specifier: string): string | undefined {
  const match = /^@?demerara\/helpers(?:\/(.*))?$/.exec(specifier);
  return match ? (match[1] ?? "") : undefined;
}
