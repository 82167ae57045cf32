// What `std:eval` is in a browser's bundle. Only this file shows a bundler the worker and the engine, and the registry
// does not import it, so that a program which does not name `std:eval` never gets them.
import { withBrowserWorker } from "./safe-eval.js";
import type { Thread } from "./threads.js";

function startBrowserThread(): Thread {
  const worker = new Worker(new URL("./eval-worker.js", import.meta.url), { type: "module" });
  return {
    run(job, listen) {
      worker.onmessage = ({ data }) => listen(data);
      worker.onerror = ({ message }) => listen({ type: "no engine", text: message ?? "eval-worker.js did not load" });
      worker.postMessage(job);
    },
    rest() {},
    end: () => worker.terminate(),
  };
}

export const safeEval = withBrowserWorker(startBrowserThread);
