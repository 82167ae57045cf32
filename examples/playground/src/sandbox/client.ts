import { HEARTBEAT_MS, type Job, MAX_OUTPUTS, type Message, type Output, type Program } from "./messages.js";

const PATIENCE_SECONDS = 3;

// The frame gives an origin of its own, with no storage, and a policy that allows no network. The worker inherits
// both, and adds a thread that can be ended. The visitor's code runs in the worker alone.
const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; connect-src blob: data:">
<script>
  onmessage = ({ source, data, ports }) => {
    if (source !== parent) return;
    window.worker = new Worker(URL.createObjectURL(new Blob([data.script], { type: "text/javascript" })));
    worker.postMessage(data.job, ports);
  };
</script>`;

/** The frame can fetch nothing, so the page does it. */
function fetchScript(name: string): Promise<string | undefined> {
  return fetch(name)
    .then((response) => (response.ok ? response.text() : undefined))
    .catch(() => undefined);
}

const workerScript = fetchScript("sandbox.js");
/** It is large, so it waits for a program that needs it. */
let engineScript: Promise<string | undefined> | undefined;

export interface RunListener {
  onOutput(output: Output): void;
  onEvaluated(): void;
  /** The sandbox has ended the program, or could not start it. */
  onAborted(reason: string): void;
}

/** Runs a program in a new sandbox, and gives the function that ends it. */
export function runInSandbox(program: Program, listener: RunListener): () => void {
  const { port1: port, port2 } = new MessageChannel();
  const frame = Object.assign(document.createElement("iframe"), { hidden: true, srcdoc: FRAME });
  frame.sandbox.add("allow-scripts");
  frame.onload = async () => {
    const script = await workerScript;
    const needsEngine = program.some(({ text }) => /\bstd[:/]eval\b/.test(text));
    const job: Job = { program, engine: needsEngine ? await (engineScript ??= fetchScript("engine.js")) : undefined };
    if (!frame.isConnected) return;
    // An opaque origin has no name to address it by.
    if (script && (job.engine || !needsEngine)) frame.contentWindow!.postMessage({ script, job }, "*", [port2]);
    else abort("The sandbox did not load. Check your connection, and reload the page.");
  };
  document.body.append(frame);

  // Ticks are counted, and not time, so that a laptop's sleep is no endless loop. The first message starts the count.
  let silentTicks = -Infinity;
  const watchdog = setInterval(() => {
    if (++silentTicks * HEARTBEAT_MS < PATIENCE_SECONDS * 1000) return;
    abort(`Stopped: the code was busy for ${PATIENCE_SECONDS} seconds without a break. Is there an endless loop?`);
  }, HEARTBEAT_MS);

  let outputs = 0;
  port.onmessage = ({ data }: MessageEvent<Message>) => {
    if (data.kind === "heartbeat") silentTicks = 0;
    else if (data.kind === "evaluated") listener.onEvaluated();
    // The worker keeps this limit too, but the program shares its realm and can tamper with it.
    else if (outputs++ <= 2 * MAX_OUTPUTS) listener.onOutput(data);
  };

  function abort(reason: string): void {
    stop();
    listener.onAborted(reason);
  }

  function stop(): void {
    clearInterval(watchdog);
    port.onmessage = null;
    port.close();
    frame.remove();
  }
  return stop;
}
