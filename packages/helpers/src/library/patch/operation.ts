/** One step of an RFC 6902 patch. `path` and `from` are JSON Pointers (RFC 6901). */
export type Operation =
  | { readonly op: "add" | "replace" | "test"; readonly path: string; readonly value: unknown }
  | { readonly op: "remove"; readonly path: string }
  | { readonly op: "move" | "copy"; readonly from: string; readonly path: string };

/** Why an operation cannot be applied. `apply` adds which operation it was. */
export class Refusal extends Error {}
