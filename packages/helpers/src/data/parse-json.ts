import { findJsonFault } from "./json-fault.js";

/** `JSON.parse`, with the same error on every engine: a `SyntaxError` whose message is the bare cause and its place. */
export function parseJsonFile(text: string, name: string): unknown {
  const value = parse(text);
  // A script such as `{}` happens to be JSON too.
  if (/\.[cm]?[jt]sx?$/i.test(name)) throw new SyntaxError("it is a script, not a JSON file");
  return value;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const fault = findJsonFault(text);
    if (!fault) throw error;
    const lines = text.slice(0, fault.offset).split(/\r\n?|\n/);
    const place = `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
    throw new SyntaxError(`it is not valid JSON at ${place}: ${fault.cause}`, { cause: error });
  }
}
