import { GUEST_TEXT } from "./guest-text.js";
import type { Thread } from "./threads.js";

/** The worker is text and the engine is found at run time, so a bundler sees neither, and has nothing to resolve. */
export function startNodeThread(): Thread {
  const source = `
    const { parentPort, workerData: file } = process.getBuiltinModule("worker_threads");
    const loadEngine = () => process.getBuiltinModule("module").createRequire(file)(file);
    parentPort.on("message", (job) => (${GUEST_TEXT.serve})(job, loadEngine, (report) => parentPort.postMessage(report)));`;
  const { Worker } = process.getBuiltinModule("worker_threads");
  const worker = new Worker(source, {
    eval: true,
    workerData: findEngine(),
    execArgv: [],
    // Large enough that QuickJS finds its own stack full first, which a script may catch.
    resourceLimits: { stackSizeMb: 32 },
  });

  let listener: Parameters<Thread["run"]>[1];
  worker.on("message", (report) => listener(report));
  worker.on("error", (error) => listener({ type: "crashed", text: String(error) }));
  return {
    run(job, listen) {
      listener = listen;
      worker.ref();
      worker.postMessage(job);
    },
    rest: () => worker.unref(),
    end: () => void worker.terminate(),
  };
}

function findEngine(): string {
  // The stack names this file in both builds, where one has no __filename and the other no import.meta.
  const thisFile = /((?:file:\/\/|[A-Z]:\\|\/).*?):\d+:\d+\)?$/m.exec(new Error().stack ?? "")?.[1];
  for (const from of [thisFile, process.argv[1], `${process.cwd()}/`]) {
    try {
      if (from) return process.getBuiltinModule("module").createRequire(from).resolve("quickjs-emscripten");
    } catch {
      // It may be found from the next place.
    }
  }
  throw new Error("std:eval needs its engine, which is an optional peer. Run: npm install quickjs-emscripten");
}
