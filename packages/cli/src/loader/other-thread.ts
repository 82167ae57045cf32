import { receiveMessageOnPort, type MessagePort } from "node:worker_threads";

/**
 * Before Node 22.15, `require` goes past the import hooks, so it has to load a compiled ES module as CommonJS.
 * Each side tells the other which ES modules it has taken, so that none is evaluated twice.
 */
export class OtherThread {
  readonly #port: MessagePort;
  readonly #taken = new Set<string>();

  constructor(port: MessagePort) {
    this.#port = port;
  }

  /** Takes the file for this thread, unless the other has it. */
  take(file: string): boolean {
    for (let received; (received = receiveMessageOnPort(this.#port));) this.#taken.add(received.message);
    if (this.#taken.has(file)) return false;
    this.#port.postMessage(file);
    return true;
  }
}
