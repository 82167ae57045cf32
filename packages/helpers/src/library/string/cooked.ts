import { kindOf } from "../kind-of.js";

/** The identity tag: gives what the template would give without a tag. */
export function cooked(template: readonly string[], ...values: unknown[]): string {
  if (!Array.isArray(template)) throw new TypeError(`Write cooked\`…\`. It was called with ${kindOf(template)}.`);
  // A tagged template may have an escape such as \u that means nothing, and that piece is then undefined.
  const invalid = template.findIndex((piece) => piece === undefined);
  if (invalid >= 0) throw new TypeError(`cooked: piece ${invalid + 1} of the template has an invalid escape.`);
  return String.raw({ raw: template }, ...values);
}
