import type { Codec } from "./codec.js";

/** How a script ended, and the encoded value, or for "uncopyable" what it was. */
export type Ending = [how: "returned" | "threw" | "pending" | "uncopyable" | "exhausted", text: string];

/** This runs inside the engine, from its source text, so it uses nothing outside itself. */
export function runScript(codec: Codec, encodedInput: string): () => string {
  const { eval: evaluate, JSON, Object, Promise } = globalThis;
  // QuickJS's class for a full stack, and for a string or a buffer that no memory could hold.
  const InternalError: ErrorConstructor = Reflect.get(globalThis, "InternalError");
  // Its parsers report a full stack as a SyntaxError.
  const isExhaustion = (error: unknown): boolean =>
    error instanceof InternalError || Object(error).message === "stack overflow";
  const [source, globals] = codec.decode(encodedInput) as [string, [string, unknown][]];
  let how: Ending[0] = "pending";
  let outcome: unknown;
  const end = (as: Ending[0]) => (value: unknown) => void ([how, outcome] = [as, value]);

  try {
    for (const [name, value] of globals) {
      Object.defineProperty(globalThis, name, { value, enumerable: true, writable: true, configurable: true });
    }
    const value: unknown = evaluate(source);
    if (value instanceof Promise) value.then(end("returned"), end("threw"));
    else end("returned")(value);
  } catch (error) {
    end("threw")(error);
  }

  return () => {
    try {
      if (how === "threw" && isExhaustion(outcome)) throw outcome;
      return JSON.stringify([how, codec.encode(outcome)]);
    } catch (error) {
      return JSON.stringify([isExhaustion(error) ? "exhausted" : "uncopyable", `${Object(error).message}`]);
    }
  };
}
