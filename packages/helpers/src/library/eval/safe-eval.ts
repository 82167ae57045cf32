import { kindOf, requireString } from "../kind-of.js";
import { createCodec } from "./codec.js";
import { GUEST_TEXT } from "./guest-text.js";
import type { Ending } from "./guest.js";
import { startNodeThread } from "./node-thread.js";
import { runOnThread, type Thread } from "./threads.js";

export interface SafeEvalOptions {
  /** The script gets a copy of each as a global variable. */
  globals?: object;
  /** In milliseconds, or `Infinity`. The default is 1,000. */
  timeout?: number;
  /** In bytes. The default is 64 MiB. */
  memory?: number;
}

const LONGEST_TIMER = 2 ** 31 - 1;
const MOST_MEMORY = 2000 * 2 ** 20;

let startBrowserThread: (() => Thread) | undefined;

/** Runs a script in QuickJS in a worker, and gives a copy of its completion value. */
export async function safeEval(source: string, options: SafeEvalOptions = {}): Promise<unknown> {
  requireString(source, "safeEval");
  const { globals, timeout, memory } = checked(options);
  const program = guestProgram(encodeInput(source, globals));

  const report = await runOnThread({ program, memory }, timeout > LONGEST_TIMER ? Infinity : timeout, startThread);
  if (report === "timed out") throw new RangeError(`safeEval: the script ran past its timeout of ${timeout} ms.`);
  if (!("text" in report)) throw new RangeError(`safeEval: the script needs more memory than ${memory} bytes.`);
  if (report.type === "ended") return outcomeOf(JSON.parse(report.text));
  if (report.type === "crashed") throw new RangeError(`safeEval: the script stopped the engine: ${report.text}`);
  throw new Error(
    `std:eval could not load its engine: ${report.text}. Run: npm install quickjs-emscripten. ` +
      "With esbuild or Rollup, also put eval-worker.js and emscripten-module.wasm beside the bundle.",
  );
}

/** Gives `safeEval`, which from now on can run in a browser. */
export function withBrowserWorker(start: () => Thread): typeof safeEval {
  startBrowserThread = start;
  return safeEval;
}

function startThread(): Thread {
  if (typeof globalThis.process?.getBuiltinModule === "function") return startNodeThread();
  if (startBrowserThread) return startBrowserThread();
  throw new Error('std:eval has no worker here. Import "std:eval" by name, in a bundle that is built for browsers.');
}

function checked(options: SafeEvalOptions): Required<SafeEvalOptions> {
  if (kindOf(options) !== "Object" && kindOf(options) !== "Record") refuse("options", "an object", options);
  const { globals = {}, timeout = 1000, memory = 64 * 2 ** 20, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw new TypeError(`safeEval has no option "${unknown}". It has globals, timeout and memory.`);
  if (!["Object", "Record", "Module"].includes(kindOf(globals))) refuse("globals", "an object", globals);
  if (typeof timeout !== "number" || !(timeout > 0)) refuse("timeout", "a number of milliseconds above 0", timeout);
  if (typeof memory !== "number" || !(memory > 0 && memory <= MOST_MEMORY)) {
    refuse("memory", "a number of bytes above 0, up to 2,000 MiB", memory);
  }
  return { globals, timeout, memory };
}

function refuse(name: string, wanted: string, found: unknown): never {
  const shown = typeof found === "number" ? found : kindOf(found);
  throw new TypeError(`safeEval: ${name} must be ${wanted}, but got ${shown}.`);
}

function encodeInput(source: string, globals: object): string {
  const codec = createCodec();
  const entries = Object.entries(globals);
  try {
    return codec.encode([source, entries]);
  } catch (error) {
    // Each is tried alone only now, as a copy of all together keeps what they share.
    for (const [name, value] of entries) {
      try {
        codec.encode(value);
      } catch (cause) {
        throw uncopyable(`globals.${name}`, Object(cause).message);
      }
    }
    throw error;
  }
}

function outcomeOf([how, text]: Ending): unknown {
  if (how === "exhausted") throw new RangeError(`safeEval: the script ran into a limit of the engine: ${text}.`);
  if (how === "pending") throw new Error("safeEval: the script's value is a promise that can never settle.");
  if (how === "uncopyable") throw uncopyable("the script's value", text);
  const value = createCodec().decode(text);
  if (how === "threw") throw value;
  return value;
}

function uncopyable(what: string, reason: string): DOMException {
  return new DOMException(`safeEval cannot copy ${what}: ${reason}.`, "DataCloneError");
}

/** A program for the engine. It gives a function to call once no job is left, which gives the `Ending` as JSON. */
function guestProgram(encodedInput: string): string {
  return `(${GUEST_TEXT.runScript})((${GUEST_TEXT.createCodec})(), ${JSON.stringify(encodedInput)})`;
}
