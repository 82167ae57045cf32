import type { Plugin } from "rollup";
import { defineEntry } from "./entry.js";
import { helpersPlugin } from "./rollup-helpers.js";
import { rollupPlugin } from "./rollup-plugin.js";

export = defineEntry((options): Plugin[] => [
  {
    ...rollupPlugin(options, { root: () => process.cwd(), unresolvedPackage: "external" }),
    // Rollup 4 prints an external import's attributes with `assert`, which no current engine reads.
    outputOptions: (output) => ({ ...output, importAttributesKey: output.importAttributesKey ?? "with" }),
  },
  helpersPlugin(),
]);
