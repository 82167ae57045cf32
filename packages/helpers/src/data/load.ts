import { decodeText } from "./decode-text.js";
import { bytesOf } from "./inline.js";
import { instanceKey } from "./instance-key.js";
import { instanceOf, type DataModule } from "./instances.js";
import { hasNodeModules, nodeModule } from "./node-modules.js";
import { placeInPackage } from "./package-place.js";
import { parseJson } from "./parse-json.js";
import { readDataFile } from "./read-file.js";
import { createStyleSheet } from "./style-sheet.js";
import type { DataType } from "./types.js";

/** Reads a data module now, from a path or a URL. It is read each time, so an edit is never missed. */
export function loadModule(location: string | URL, type: DataType): DataModule {
  const address = String(location);
  if (!isOnDisk(address)) return moduleOf(address, address, type, naming(address, requestBytes, address));
  const file = address.startsWith("file:") ? nodeModule("url").fileURLToPath(address) : address;
  const bytes = naming(file, readDataFile, file);
  return moduleOf(file, placeInPackage(file, process.cwd()), type, bytes);
}

/** As `loadModule`, without blocking on the network. */
export async function fetchModule(address: string, type: DataType): Promise<DataModule> {
  const bytes = await fetchBytes(address).catch((error: unknown) => {
    throw named(address, error);
  });
  return moduleOf(address, address, type, bytes);
}

export function isOnDisk(address: string): boolean {
  return hasNodeModules() && (address.startsWith("file:") || nodeModule("path").isAbsolute(address));
}

function moduleOf(name: string, place: string, type: DataType, bytes: Uint8Array): DataModule {
  return instanceOf(instanceKey(place, type, bytes), () => {
    // A copy: Node's buffers share their memory, and under Jest belong to another realm.
    if (type === "bytes") return new Uint8Array(bytes);
    const text = naming(name, decodeText, bytes);
    if (type === "json") return naming(name, parseJson, text);
    return type === "css" ? createStyleSheet(text, name) : text;
  });
}

// A static import cannot wait, and a top-level await would change when the importer's own importers run.
function requestBytes(address: string): Uint8Array {
  if (!globalThis.XMLHttpRequest) throw new Error("it is not a file, and this host cannot request it synchronously");
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  if (request.status >= 400) throw new Error(`the server answered ${request.status}`);
  return bytesOf(request.responseText);
}

async function fetchBytes(address: string): Promise<Uint8Array> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

function naming<Input, Output>(name: string, step: (input: Input) => Output, input: Input): Output {
  try {
    return step(input);
  } catch (error) {
    throw named(name, error);
  }
}

function named(name: string, error: unknown): Error {
  const Kind = error instanceof SyntaxError ? SyntaxError : TypeError;
  const named = new Kind(`Cannot import "${name}": ${(error as Error).message}.`);
  const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
  return isMissing ? Object.assign(named, { code: "ERR_MODULE_NOT_FOUND" }) : named;
}
