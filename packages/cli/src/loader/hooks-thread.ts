// The entry of the loader's own thread, on versions of Node that have no hooks on the main one.
import type { MessagePort } from "node:worker_threads";
import { importHooks, type ImportHooks } from "./import-hooks.js";
import { OtherThread } from "./other-thread.js";
import { Sources } from "./sources.js";

let hooks: ImportHooks;

export function initialize(port: MessagePort): void {
  hooks = importHooks(new Sources(), new OtherThread(port));
}

export const resolve: ImportHooks["resolve"] = (specifier, context, next) => hooks.resolve(specifier, context, next);
export const load: ImportHooks["load"] = (url, context, next) => hooks.load(url, context, next);
