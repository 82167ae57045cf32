import type { Compiler } from "webpack";
import { defineEntry } from "./entry.js";
import { applyTo } from "./webpack/plugin.js";

// Its type names neither bundler, as a project on Rspack has no webpack to take types from.
export = defineEntry((options): { apply(compiler: object): void } => ({
  apply: (compiler) => applyTo(compiler as Compiler, options),
}));
