/** What a worker is asked to run. */
export interface Job {
  program: string;
  memory: number;
}

/** What a worker says of a job: "started", and then one of the others. */
export type Report = { type: "started" | "out of memory" } | { type: "ended" | "crashed" | "no engine"; text: string };

/** The part of quickjs-emscripten that is used. Declared here, as the package may not be installed. */
export interface Engine {
  RELEASE_SYNC: unknown;
  newVariant(base: never, options: never): unknown;
  newQuickJSWASMModuleFromVariant(variant: never): Promise<{ newContext(): Context }>;
}

interface Context {
  undefined: object;
  runtime: { setMaxStackSize(bytes: number): void; executePendingJobs(): unknown };
  evalCode(code: string, name: string, options: { type: "global" }): { unwrap(): object };
  callFunction(callee: object, receiver: object): { unwrap(): object };
  getString(handle: object): string;
}

/** Runs one job in a worker. Node's worker gets this as source text, so it uses nothing outside itself. */
export function serve(job: Job, loadEngine: () => Promise<Engine>, report: (report: Report) => void): void {
  const PAGE = 2 ** 16;
  const LEAST_BYTES = 2 ** 24;
  const STACK_AND_DATA_BYTES = 5.5 * 2 ** 20;
  const pages = Math.ceil(Math.max(LEAST_BYTES, job.memory + STACK_AND_DATA_BYTES) / PAGE);

  // Each job has a new instance, so nothing of one script reaches the next, and no handle needs to be freed.
  function instantiate(engine: Engine): Promise<{ newContext(): Context }> {
    // QuickJS's own limit misses small allocations, and a script can catch it. All pages are there from the start, so
    // any request for more is past the limit.
    const wasmMemory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    wasmMemory.grow = () => {
      report({ type: "out of memory" });
      throw new RangeError("out of memory");
    };
    const variant = engine.newVariant(engine.RELEASE_SYNC as never, { wasmMemory } as never);
    return engine.newQuickJSWASMModuleFromVariant(variant as never);
  }

  function run(context: Context): string {
    const evaluate = (code: string) => context.evalCode(code, "std:eval", { type: "global" }).unwrap();
    context.runtime.setMaxStackSize(2 ** 20);
    // The instance cannot be smaller than LEAST_BYTES, so this takes up what a small limit does not allow.
    evaluate(`new ArrayBuffer(${Math.floor(pages * PAGE - STACK_AND_DATA_BYTES - job.memory)})`);
    report({ type: "started" });
    const finish = evaluate(job.program);
    context.runtime.executePendingJobs();
    return context.getString(context.callFunction(finish, context.undefined).unwrap());
  }

  Promise.resolve()
    .then(loadEngine)
    .then(instantiate)
    .then(
      (instance) => report({ type: "ended", text: run(instance.newContext()) }),
      (error) => report({ type: "no engine", text: String(error) }),
    )
    .catch((error) => report({ type: "crashed", text: String(error) }));
}
