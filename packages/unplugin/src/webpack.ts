import type { WebpackPluginInstance } from "webpack";
import { defineEntry } from "./entry.js";
import { applyTo } from "./webpack/plugin.js";

export = defineEntry((options): WebpackPluginInstance => ({ apply: (compiler) => applyTo(compiler, options) }));
