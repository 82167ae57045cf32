// `node --import demerara/register FILE`: compiles the program's own files as they are imported or required.
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { isMainThread, MessageChannel, parentPort } from "node:worker_threads";
import { isInputError } from "./input-error.js";
import { synchronous } from "./loader/hooks.js";
import { loadHook } from "./loader/load-hook.js";
import { OtherThread } from "./loader/other-thread.js";
import { hookRequire } from "./loader/require-hook.js";
import { resolveHook } from "./loader/resolve-hook.js";
import { HAS_SOUND_SYNC_HOOKS, HOOKS_REQUIRED_MODULES, refuseOtherRuntimes } from "./loader/runtime.js";
import { Sources } from "./loader/sources.js";
import { keepSourcesAsBuffers, syncHooks } from "./loader/sync-hooks.js";
import { ownRequire } from "./own-package.js";
import { hasBabel8 } from "./project/babel.js";

// Under `node --require`, this file runs on Node's thread for hooks too, the only other one with no parent port.
if (isMainThread || parentPort) register();

function register(): void {
  refuseOtherRuntimes();
  const sources = new Sources();
  process.setSourceMapsEnabled(true);
  hookRequire(sources, HAS_SOUND_SYNC_HOOKS ? hookImportHere(sources) : hookImportOnThread());
  if (isMainThread) process.on("uncaughtExceptionMonitor", reportInputError);

  const event = whenCoverageIsRead();
  if (!event) return;
  const { correctCoverageAt } = ownRequire("./loader/coverage.js") as typeof import("./loader/coverage.js");
  correctCoverageAt(event, sources);
}

function hookImportHere(sources: Sources): undefined {
  syncHooks.registerHooks!({ resolve: synchronous(resolveHook(sources)), load: synchronous(loadHook(sources)) });
}

/** Gives the way to that thread, where `require` needs one. */
function hookImportOnThread(): OtherThread | undefined {
  if (hasBabel8(process.cwd())) ownRequire("./loader/babel-built-ins.mjs");
  const channel = HOOKS_REQUIRED_MODULES ? undefined : new MessageChannel();
  const options = channel && { data: channel.port2, transferList: [channel.port2] };
  Module.register("./loader/hooks-thread.js", pathToFileURL(__filename), options);
  keepSourcesAsBuffers();
  return channel && new OtherThread(channel.port1);
}

function whenCoverageIsRead(): "exit" | "beforeExit" | undefined {
  if (process.env.NODE_TEST_CONTEXT) return process.env.NODE_V8_COVERAGE ? "exit" : undefined;
  return process.execArgv.includes("--experimental-test-coverage") ? "beforeExit" : undefined;
}

/** Node would put a line of the loader's code above the message. */
function reportInputError(error: unknown): void {
  const isHandled = process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback();
  if (!isInputError(error) || isHandled) return;
  console.error(error.message);
  process.exit(1);
}
