/** Gives `std:eval` its worker. It asks for that by a URL, and the sandbox can load none but a blob's. */
export function serveEngine(script: string): void {
  const engine = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  globalThis.Worker = class extends Worker {
    constructor(url: string | URL, options?: WorkerOptions) {
      const isEngine = String(url).endsWith("/eval-worker.js");
      super(isEngine ? engine : url, isEngine ? undefined : options);
    }
  };
}
