// The sandbox has no storage, so `std:kv-storage` gets an IndexedDB that lives in memory for one run.
import "fake-indexeddb/auto";
import packages from "generated:packages";
import { createConsole, format } from "./console.js";
import { createFigures } from "./figures.js";
import { inspect, textOf } from "./inspect.js";
import { Linker } from "./linker.js";
import { HEARTBEAT_MS, type Job, type Level, MAX_OUTPUTS, type Message, type Output } from "./messages.js";
import { serveEngine } from "./serve-engine.js";

// Deep enough to reach the visitor's line from inside the helpers.
Object.assign(Error, { stackTraceLimit: 50 });

onmessage = async ({ data: { program, engine }, ports: [port] }: MessageEvent<Job>) => {
  const send: (message: Message) => void = port!.postMessage.bind(port);
  send({ kind: "heartbeat" });
  setInterval(() => send({ kind: "heartbeat" }), HEARTBEAT_MS);

  if (engine) serveEngine(engine);
  const show = withLimit(send);
  const linker = new Linker(program, { ...packages, playground: createFigures(show) });
  const print = (level: Level, values: unknown[]): void =>
    show(() => ({ kind: "print", level, tokens: format(values), place: linker.placeOf(new Error()) }));
  Object.assign(console, createConsole(print));

  // Errors have a limit of their own, so that one is seen however much was printed before it.
  const showError = withLimit(send);
  const reportUncaught = (error: unknown): void =>
    showError(() => ({
      kind: "uncaught",
      message: linker.withNames(textOf(inspect(error))),
      place: linker.placeOf(error),
    }));
  addEventListener("error", (event) => {
    event.preventDefault();
    reportUncaught(event.error);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    reportUncaught(event.reason);
  });

  await linker.import(`./${program[0]!.name}`).catch(reportUncaught);
  send({ kind: "evaluated" });
};

/** A loop that prints must not flood the page. Past the limit, an output is not even made. */
function withLimit(send: (output: Output) => void): (make: () => Output) => void {
  let count = 0;
  return (make) => {
    if (++count <= MAX_OUTPUTS) return send(make());
    if (count > MAX_OUTPUTS + 1) return;
    send({ kind: "print", level: "warn", tokens: [["plain", `Only the first ${MAX_OUTPUTS} entries are shown.`]] });
  };
}
