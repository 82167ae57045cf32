/** A helper that compiled code or the user calls, or a function that the compiler wrote. */
export type Callee = (...parameters: never[]) => unknown;

/** Throws a `TypeError` whose stack starts at the line that called `callee`, where the engine allows. */
export function failAtCallOf(callee: Callee, message: string): never {
  const error = new TypeError(message);
  Error.captureStackTrace?.(error, callee);
  throw error; // node-do-not-add-exception-line: Node then never quotes this line as the place of the fault.
}
