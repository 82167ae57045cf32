/** `import type`, `export { type A }` and the like, in any parser's tree. Babel marks `export declare …` so too. */
export function isTypeOnly(node: object): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return importKind === "type" || importKind === "typeof" || exportKind === "type";
}
