import { bytesOf } from "./inline.js";
import type { DataType } from "./types.js";

/** What the charset x-user-defined turns no byte into. */
const DECODED = /[\x80-\uf77f\uf800-\uffff]/;

// A static import cannot wait, and a top-level await would change when the importer's own importers run.
export function requestBytes(address: string, type: DataType): Uint8Array {
  if (!globalThis.XMLHttpRequest) throw new Error("it is not a file, and this host cannot request it synchronously");
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  request.overrideMimeType("text/plain; charset=x-user-defined");
  let size = 0;
  request.onload = ({ loaded }) => (size = loaded);
  request.send();
  if (request.status >= 400) throw new Error(`the server answered ${request.status}`);

  // A byte-order mark overrules the charset: the browser then decodes the file, and its bytes are lost.
  const text = request.responseText;
  if (type !== "bytes") return DECODED.test(text) ? new TextEncoder().encode(text) : bytesOf(text);
  if (!DECODED.test(text) && size <= text.length) return bytesOf(text);
  throw new Error("it starts with a byte-order mark, so a browser gives its bytes only to import()");
}

export async function fetchBytes(address: string): Promise<Uint8Array> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}
