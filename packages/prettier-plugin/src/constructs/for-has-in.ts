import type { Doc } from "prettier";
import { passFor, type Printing } from "../tree.js";
import type { Layout } from "./layout.js";

export const forHasIn: Layout = {
  disguises: { ForHasInStatement: (loop) => passFor(loop, "ForInStatement") },
  printerOf: ({ construct }) => (construct === "ForHasInStatement" ? printLoop : undefined),
};

function printLoop({ print, stock }: Printing): Doc {
  return stock({}, (child, args) => (child === "left" ? [print(child, args), " has"] : print(child, args)));
}
