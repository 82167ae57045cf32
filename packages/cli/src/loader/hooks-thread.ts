// The entry of the loader's own thread, on versions of Node whose synchronous hooks are missing or unsound.
import type { MessagePort } from "node:worker_threads";
import { type Hook, type Loaded, type Resolved, settle } from "./hooks.js";
import { loadHook } from "./load-hook.js";
import { OtherThread } from "./other-thread.js";
import { resolveHook } from "./resolve-hook.js";
import { Sources } from "./sources.js";

let hooks: { resolve: Hook<Resolved>; load: Hook<Loaded> };

export function initialize(port: MessagePort | undefined): void {
  const sources = new Sources();
  hooks = { resolve: resolveHook(sources), load: loadHook(sources, port && new OtherThread(port)) };
}

export const resolve = (...args: Parameters<Hook<Resolved>>): Promise<Resolved> => settle(hooks.resolve(...args));
export const load = (...args: Parameters<Hook<Loaded>>): Promise<Loaded> => settle(hooks.load(...args));
