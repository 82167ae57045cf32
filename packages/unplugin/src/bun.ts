import { type Builder, type BunPlugin, bunPlugin } from "./bun/plugin.js";
import { defineEntry, NAME } from "./entry.js";

declare const Bun: { plugin(plugin: BunPlugin): void } | undefined;

const entry = defineEntry(bunPlugin);

// As a `preload`, the module is only loaded, so it sets itself up.
if (typeof Bun !== "undefined") Bun.plugin(entry());

// Where bunfig.toml names a plugin, Bun takes the default export for one, and does not call it.
Object.assign(Object.defineProperty(entry, "name", { value: NAME }), {
  setup: (builder: Builder): void => entry().setup(builder),
});
export = entry;
