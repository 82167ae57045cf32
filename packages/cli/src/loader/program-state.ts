import fs from "node:fs";

const METHODS = [
  "readFileSync",
  "readdirSync",
  "existsSync",
  "statSync",
  "lstatSync",
  "realpathSync",
  "openSync",
] as const;
const WRITES = ["writeFileSync", "mkdirSync", "renameSync", "rmSync"] as const;

const methodsOfFs = () => Object.fromEntries([...METHODS, ...WRITES].map((name) => [name, fs[name]]));
const UNTOUCHED = methodsOfFs();

/**
 * The compiler shares its thread with the program. It must not read through a test's stubs of `fs`, and the program
 * must not inherit the stack traces that Babel sets up for itself.
 */
export function apartFromProgram<Result>(step: () => Result): Result {
  const methods = methodsOfFs();
  const { prepareStackTrace, stackTraceLimit } = Error;
  assign(fs, UNTOUCHED);
  try {
    return step();
  } finally {
    assign(fs, methods);
    assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

function assign(target: object, values: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(values))
    if (Reflect.get(target, key) !== value) Reflect.set(target, key, value);
}
