// The entry of the loader's own thread, on versions of Node that have no hooks on the main one.
import { importHooks } from "./import-hooks.js";
import { Sources } from "./sources.js";

export const { resolve, load } = importHooks(new Sources());
