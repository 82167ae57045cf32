import { dirname, resolve, sep } from "node:path";
import type { Plugin } from "rollup";
import { defineEntry } from "./entry.js";
import { declarationsPlugin } from "./rollup/declarations.js";
import { helpersPlugin } from "./rollup/helpers.js";
import { rollupPlugin } from "./rollup/plugin.js";

export = defineEntry((options): Plugin[] => {
  let root = process.cwd();
  return [
    {
      ...rollupPlugin(options, { root: () => root, unresolvedPackage: "external" }),
      // Rollup has no project folder. The working directory stands for it, unless the entry lies elsewhere.
      buildStart({ input }) {
        const [entry] = Object.values(input).map((name) => resolve(name));
        root = entry && !entry.startsWith(process.cwd() + sep) ? dirname(entry) : process.cwd();
      },
      // Rollup 4 prints an external import's attributes with `assert`, which no current engine reads.
      outputOptions: (output) => ({ ...output, importAttributesKey: output.importAttributesKey ?? "with" }),
    },
    helpersPlugin(),
    declarationsPlugin(),
  ];
});
