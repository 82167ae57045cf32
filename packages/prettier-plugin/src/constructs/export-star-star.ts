import type { Doc } from "prettier";
import { passFor, type Printing } from "../tree.js";
import type { Layout } from "./layout.js";

export const exportStarStar: Layout = {
  disguises: { ExportStarStarDeclaration: (declaration) => passFor(declaration, "ExportAllDeclaration") },
  printerOf: ({ construct }) => (construct === "ExportStarStarDeclaration" ? printStars : undefined),
};

function printStars({ stock }: Printing): Doc {
  const parts = [stock()].flat(2);
  const star = parts.indexOf(" *");
  // With one star the file would still compile, and lose an export.
  if (star < 0) throw new Error("Demerara's plugin cannot print `export **` with this version of Prettier.");
  return parts.with(star, " **");
}
