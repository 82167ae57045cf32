import { fork } from "node:child_process";
import path from "node:path";

const ENTRY = path.join(import.meta.dirname, "contender-process.mjs");

/** One contender's process. */
export class Contender {
  #child;
  #ended;

  constructor(name, { file, input }, { node, env, dir }, clock) {
    this.name = name;
    this.#child = fork(ENTRY, [JSON.stringify({ file, input, clock })], {
      execPath: node,
      execArgv: ["--expose-gc"],
      env,
      cwd: dir,
    });
    this.#ended = new Promise((resolve) => this.#child.once("exit", (code, signal) => resolve(code ?? signal)));
  }

  ask(request, details) {
    return new Promise((resolve, reject) => {
      this.#child.once("message", ({ answer }) => resolve(answer));
      this.#ended.then((status) => reject(new Error(`${this.name} ended with ${status} during "${request}".`)));
      this.#child.send({ request, details });
    });
  }

  stop() {
    this.#child.kill();
  }
}
