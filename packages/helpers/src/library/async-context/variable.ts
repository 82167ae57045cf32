import { contextStorage } from "./context.js";

/** A value that follows a call through every `await`, timer and callback that it starts. */
export class Variable<Value> {
  readonly #storage = contextStorage();
  readonly #name: string;
  readonly #defaultValue: Value | undefined;

  constructor(options?: { name?: string; defaultValue?: Value }) {
    this.#name = `${options?.name ?? ""}`;
    this.#defaultValue = options?.defaultValue;
  }

  get name(): string {
    return this.#name;
  }

  /** The value of the innermost `run` that led here, or else the default. */
  get(): Value | undefined {
    const context = this.#storage.getStore();
    return context?.has(this) ? (context.get(this) as Value) : this.#defaultValue;
  }

  /** Calls `callback` with this variable set to `value`. */
  run<Inputs extends unknown[], Result>(
    value: Value,
    callback: (...inputs: Inputs) => Result,
    ...inputs: Inputs
  ): Result {
    return this.#storage.run(new Map(this.#storage.getStore()).set(this, value), () => callback(...inputs));
  }

  get [Symbol.toStringTag](): string {
    return "AsyncContext.Variable";
  }
}
