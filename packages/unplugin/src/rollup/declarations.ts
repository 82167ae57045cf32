import { describeError } from "@demerara/syntax";
import { existsSync, readFileSync } from "node:fs";
import type { Plugin } from "rollup";
import { NAME } from "../entry.js";
import { describeWarning } from "../source/host.js";
import { placeOf } from "../source/located-error.js";
import { tryRead } from "../source/read-script.js";

const DECLARATIONS = /\.d(\.[cm]?ts)$/;

/**
 * tsdown has plain TypeScript write declarations, from the sources on disk and past any syntax error. So a type that
 * is inferred from a construct comes out wrong, and only this warning says so.
 */
export function declarationsPlugin(): Plugin {
  return {
    name: `${NAME}:declarations`,
    transform: {
      filter: { id: DECLARATIONS },
      handler(_, id) {
        if (!DECLARATIONS.test(id) || existsSync(id)) return;
        const stem = id.replace(DECLARATIONS, "$1");
        const file = [stem, `${stem}x`].find((name) => existsSync(name));
        if (!file) return;
        const source = readFileSync(file, "utf8");
        // A negation is a boolean however it is read.
        const construct = tryRead(source, { file })?.carrier?.constructs.find(({ kind }) => kind !== "negation");
        if (!construct) return;
        const message = describeError("foreign-declarations");
        this.warn(describeWarning(file, { message, loc: placeOf(source, construct.start) }));
      },
    },
  };
}
