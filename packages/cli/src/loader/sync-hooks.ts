import Module from "node:module";
import { bytesOf, type Loaded, synchronous } from "./hooks.js";

export const syncHooks = Module as { registerHooks?(hooks: object): { deregister(): void } };

/** A source that crosses threads stops being a `Buffer`, which the program's own synchronous hooks would misread. */
export function keepSourcesAsBuffers(): void {
  const { registerHooks } = syncHooks;
  if (!registerHooks) return;
  const load = synchronous<Loaded>(function* (url, context, next) {
    const loaded = yield next(url, context);
    return loaded.source instanceof Uint8Array ? { ...loaded, source: bytesOf(loaded) } : loaded;
  });
  // Only once the program has such hooks, as these versions go wrong with any.
  syncHooks.registerHooks = (hooks) => {
    const own = registerHooks({ load });
    const theirs = registerHooks(hooks);
    function deregister(): void {
      own.deregister();
      theirs.deregister();
    }
    return Object.create(theirs, { deregister: { value: deregister } });
  };
  Module.syncBuiltinESMExports();
}
