// `node --import demerara/register FILE`: compiles the program's own files as they are imported or required.
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { importHooks, type ImportHooks } from "./loader/import-hooks.js";
import { hookRequire } from "./loader/require-hook.js";
import { Sources } from "./loader/sources.js";

const { registerHooks } = Module as { registerHooks?: (hooks: ImportHooks) => void };
const sources = new Sources();

process.setSourceMapsEnabled(true);
if (registerHooks) registerHooks(importHooks(sources));
else Module.register("./loader/hooks-thread.js", pathToFileURL(__filename));
hookRequire(sources, registerHooks !== undefined);
