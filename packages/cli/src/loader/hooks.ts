// Node's hooks are synchronous on its own thread and asynchronous on the loader's. Each is written once, as a generator
// that yields what `next` returns, and is handed back the settled result.

export interface Context {
  conditions?: Iterable<string>;
  parentURL?: string | undefined;
  importAttributes?: { type?: string | undefined };
  format?: string | null | undefined;
}

export interface Resolved {
  url: string;
}

export interface Loaded {
  format?: string | null | undefined;
  source?: string | ArrayBuffer | Uint8Array | null | undefined;
  shortCircuit?: boolean;
}

export type Next<Result> = (subject: string, context: Context) => Result | Promise<Result>;
export type Steps<Result> = Generator<Result | Promise<Result>, Result, Result>;
export type Hook<Result> = (subject: string, context: Context, next: Next<Result>) => Steps<Result>;

export function synchronous<Result>(hook: Hook<Result>): (...args: Parameters<Hook<Result>>) => Result {
  return (...args) => {
    const steps = hook(...args);
    let step = steps.next();
    while (!step.done) step = steps.next(step.value as Result);
    return step.value;
  };
}

export async function settle<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (result) => steps.next(result),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}

/** Synchronous hooks hear of `require` too, which has a hook of its own here. */
export function isRequire({ conditions = [], importAttributes }: Context): boolean {
  return importAttributes?.type === undefined && [...conditions].includes("require");
}

export function bytesOf({ source }: Loaded): Buffer | undefined {
  if (source === null || source === undefined) return undefined;
  if (typeof source === "string") return Buffer.from(source);
  return ArrayBuffer.isView(source)
    ? Buffer.from(source.buffer, source.byteOffset, source.byteLength)
    : Buffer.from(source);
}
