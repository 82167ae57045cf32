import type { types as t } from "@babel/core";
import { freeReads, type LoweredFile, placeAt } from "@demerara/lowering";
import { RUNTIME } from "./literals.js";

/** Gives the runtime's `Record` and `Tuple` to a file that reads them and does not declare them. */
export function lowerFreeNames(file: LoweredFile, types: typeof t): void {
  for (const { node, parent, container, key } of freeReads(["Record", "Tuple"], file, types)) {
    const value = file.helper(RUNTIME, node.name, node);
    if (parent.type === "ObjectProperty") parent.shorthand = false;
    if (node.type === "Identifier") {
      (container as unknown as Record<string, t.Node>)[key!] = types.inheritsComments(placeAt(value, node), node);
    } else if (value.type === "Identifier") {
      // A JSX tag must be a name, and in a `jest.mock` factory the value is not one.
      node.name = value.name;
    }
    file.markChanged();
  }
}
