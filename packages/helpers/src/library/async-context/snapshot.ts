import { kindOf } from "../kind-of.js";
import { contextStorage } from "./context.js";

/** The values of all variables at one moment. */
export class Snapshot {
  readonly #storage = contextStorage();
  readonly #context = this.#storage.getStore();

  /** A function that calls `callback` with the values that variables have now. */
  static wrap<This, Inputs extends unknown[], Result>(
    callback: (this: This, ...inputs: Inputs) => Result,
  ): (this: This, ...inputs: Inputs) => Result {
    if (typeof callback !== "function")
      throw new TypeError(`Snapshot.wrap takes a function, but got ${kindOf(callback)}.`);
    const snapshot = new Snapshot();
    function wrapped(this: This, ...inputs: Inputs): Result {
      return snapshot.run(() => Reflect.apply(callback, this, inputs));
    }
    return Object.defineProperties(wrapped, {
      name: { value: `wrapped ${callback.name}` },
      length: { value: callback.length },
    });
  }

  /** Calls `callback` with the values that variables had when this snapshot was made. */
  run<Inputs extends unknown[], Result>(callback: (...inputs: Inputs) => Result, ...inputs: Inputs): Result {
    return this.#storage.run(this.#context, () => callback(...inputs));
  }

  get [Symbol.toStringTag](): string {
    return "AsyncContext.Snapshot";
  }
}
