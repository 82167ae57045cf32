import { reliesOnNarrowing, suspends } from "../../analysis/expressions.js";
import type { Node } from "../../analysis/tree.js";
import type { File } from "../../file.js";
import type { Temporaries } from "./temporaries.js";

/** One literal or update that is being written. */
export interface Site {
  readonly file: File;
  readonly node: Node;
  readonly temporaries: Temporaries;
  /** Whether its containers may be read twice, and be copied before or after its expressions run. */
  readonly isCalm: boolean;
  /** Whether it is a literal with no spread, in which a missing step is created. */
  readonly createsSteps: boolean;
  /** Whether what is around it tells TypeScript the type that is wanted. */
  readonly hasContext: boolean;
}

/** Whether the expressions mean the same, and keep their types, inside a callback. */
export function mayMoveToCallback({ file }: Site, expressions: readonly Node[]): boolean {
  return !expressions.some((node) => suspends(node) || (file.isTypeScript && reliesOnNarrowing(node, file)));
}

/** The name of one of the update functions. */
export function updateFunction({ file, node }: Site, name: string): string {
  return file.imports.reference(file.updatesSpecifier, name, node);
}
