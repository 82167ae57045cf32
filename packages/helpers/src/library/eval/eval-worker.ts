// The entry point of a browser's worker.
import { type Engine, type Job, serve } from "./serve.js";

async function loadEngine(): Promise<Engine> {
  // Bundlers let an import in a `try` be missing, so a project without the peer still builds.
  try {
    const { newQuickJSWASMModuleFromVariant, newVariant, RELEASE_SYNC } = await import("quickjs-emscripten");
    return { newQuickJSWASMModuleFromVariant, newVariant, RELEASE_SYNC };
  } catch (cause) {
    throw new Error(`quickjs-emscripten is not in the bundle (${cause})`, { cause });
  }
}

// A tool that only looks at the module may load it outside a worker.
globalThis.addEventListener?.("message", ({ data }: MessageEvent<Job>) =>
  serve(data, loadEngine, (report) => postMessage(report)),
);
