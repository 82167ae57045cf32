import { decodeText } from "./decode-text.js";
import { digest, instanceKey } from "./instance-key.js";
import { instanceOf, type DataModule } from "./instances.js";
import { hasNodeModules, nodeModule } from "./node-modules.js";
import { placeInPackage, placeInSources } from "./package-place.js";
import { parseJsonFile } from "./parse-json.js";
import { readDataFile } from "./read-file.js";
import { fetchBytes, requestBytes } from "./request.js";
import { createStyleSheet } from "./style-sheet.js";
import type { DataType } from "./types.js";

/** Where an importer runs, and the place of the folder that it was compiled in. */
export interface Origin {
  location: string | undefined;
  sourceFolder: string;
}

// Not the realm's: after `jest.resetModules()`, files are read again.
const loaded = /*#__PURE__*/ new Map<string, DataModule>();

/** A data module from a path or a URL, which is read when it is first asked for. */
export function loadModule(location: string | URL, type: DataType): DataModule {
  return loadFrom(undefined, String(location), type);
}

export function loadFrom(origin: Origin | undefined, address: string, type: DataType): DataModule {
  const id = `${type} ${address}`;
  if (!loaded.has(id)) loaded.set(id, readModule(address, type, origin));
  return loaded.get(id)!;
}

/** As `loadModule`, without blocking on the network. */
export async function fetchModule(address: string, type: DataType): Promise<DataModule> {
  const id = `${type} ${address}`;
  if (loaded.has(id)) return loaded.get(id)!;
  const bytes = await fetchBytes(address).catch((error: unknown) => {
    throw named(address, error);
  });
  if (!loaded.has(id)) loaded.set(id, moduleOf(address, address, type, bytes));
  return loaded.get(id)!;
}

export function isOnDisk(address: string): boolean {
  return hasNodeModules() && (address.startsWith("file:") || nodeModule("path").isAbsolute(address));
}

function readModule(address: string, type: DataType, origin: Origin | undefined): DataModule {
  const file = isOnDisk(address) ? pathOf(address) : undefined;
  const name = file ?? address;
  const bytes = naming(name, () => (file ? readDataFile(file) : requestBytes(address, type)));
  return moduleOf(name, file ? placeOf(file, origin) : address, type, bytes);
}

function placeOf(file: string, origin: Origin | undefined): string {
  const place = placeInPackage(file, process.cwd());
  if (!origin?.location || !isOnDisk(origin.location)) return place;
  const folder = placeInPackage(pathOf(origin.location), process.cwd()).replace(/\/[^/]*$/, "");
  return placeInSources(place, folder, origin.sourceFolder);
}

function pathOf(address: string): string {
  return address.startsWith("file:") ? nodeModule("url").fileURLToPath(address) : address;
}

function moduleOf(name: string, place: string, type: DataType, bytes: Uint8Array): DataModule {
  return instanceOf(instanceKey(place, type, digest(bytes)), () => {
    // A copy, whose buffer holds the file and no more.
    if (type === "bytes") return new Uint8Array(bytes);
    const text = naming(name, () => decodeText(bytes));
    if (type === "json") return naming(name, () => parseJsonFile(text, name));
    return type === "css" ? createStyleSheet(text, name) : text;
  });
}

function naming<Value>(name: string, step: () => Value): Value {
  try {
    return step();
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
