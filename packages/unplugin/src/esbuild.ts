import { defineEntry } from "./entry.js";
import { esbuildPlugin } from "./esbuild/plugin.js";

export = defineEntry(esbuildPlugin);
