import type { Doc } from "prettier";
import { builders, utils } from "prettier/doc";
import type { Printing } from "../tree.js";

const { group, indent, softline } = builders;

/** A path is laid out as the target of an assignment is: it breaks inside brackets, and never at a dot. */
export function printPathEntry(printing: Printing): Doc {
  const { path, print, stock } = printing;
  const steps = [printFirstStep(printing), path.map(() => print(), "steps")];
  if (path.node.construct === "DeleteProperty") return ["delete ", steps];
  // Prettier neither quotes nor brackets a key of a type that it does not know.
  return stock({ key: { type: "Path" }, computed: false }, (child, args) =>
    child === "key" ? steps : print(child, args),
  );
}

export function printStep({ path: { node }, print }: Printing): Doc {
  if (!node.computed) return [".", print("key")];
  if (typeof node.key.value === "number") return ["[", print("key"), "]"];
  return group(["[", indent([softline, print("key")]), softline, "]"]);
}

function printFirstStep({ path: { node }, print, stock }: Printing): Doc {
  // Of a property without a value, Prettier prints the key alone.
  const key = stock({ value: undefined });
  if (node.computed || node.steps.length === 0 || node.steps[0].computed) return key;
  // A dot right after a whole number would be its decimal point.
  const isWhole = utils.findInDoc(
    key,
    (part) => (typeof part === "string" && /^\d[\d_]*$/.test(part)) || undefined,
    false,
  );
  if (!isWhole) return key;
  return typeof node.key.value === "string" ? print("key") : [key, " "];
}
