// `node --import demerara/register FILE`: compiles the program's own files as they are imported or required.
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { isMainThread, MessageChannel, parentPort } from "node:worker_threads";
import { importHooks, type ImportHooks } from "./loader/import-hooks.js";
import { OtherThread } from "./loader/other-thread.js";
import { hookRequire } from "./loader/require-hook.js";
import { Sources } from "./loader/sources.js";
import { ownRequire } from "./own-package.js";
import { refuseOtherRuntimes } from "./loader/runtime.js";
import { hasBabel8 } from "./project/babel.js";

refuseOtherRuntimes();
// Under `node --require`, this file runs on Node's thread for hooks too, the only other one with no parent port.
if (isMainThread || parentPort) register();

function register(): void {
  const { registerHooks } = Module as { registerHooks?: (hooks: ImportHooks) => void };
  const sources = new Sources();

  process.setSourceMapsEnabled(true);
  if (registerHooks) {
    registerHooks(importHooks(sources));
    hookRequire(sources);
  } else {
    if (hasBabel8(process.cwd())) ownRequire("./loader/babel-built-ins.mjs");
    const { port1, port2 } = new MessageChannel();
    Module.register("./loader/hooks-thread.js", pathToFileURL(__filename), { data: port2, transferList: [port2] });
    hookRequire(sources, new OtherThread(port1));
  }
}
