import path from "node:path";
import {
  type DataType,
  decodeText,
  digest,
  instanceKey,
  parseJsonFile,
  placeInPackage,
  readDataFile,
} from "@demerara/helpers/data/reading";
import { markAsInputError } from "../input-error.js";

/** A data file that has been read and checked, in a form that can pass from the loader's thread to the program's. */
export interface DataContent {
  /** The file's path, or a `data:` URL. */
  name: string;
  type: DataType;
  /** Names the instance, as it does in compiled code that has the file inlined. */
  key: string;
  /** Base64 for `bytes`. */
  text: string;
  /** Whether `require` would give the same value. */
  isRequirable: boolean;
}

/** `given` is what a hook loaded in the file's place. A bad file is an input error. */
export function readContent(name: string, type: DataType, given?: Uint8Array): DataContent {
  try {
    const bytes = given ?? readDataFile(name);
    const place = path.isAbsolute(name) ? placeInPackage(name, process.cwd()) : name;
    const text = type === "bytes" ? Buffer.from(bytes).toString("base64") : decodeText(bytes);
    if (type === "json") parseJsonFile(text, name);
    const isRequirable = type === "json" && name.endsWith(".json");
    return { name, type, key: instanceKey(place, type, digest(bytes)), text, isRequirable };
  } catch (cause) {
    const { message, code } = cause as NodeJS.ErrnoException;
    const error = new (cause instanceof SyntaxError ? SyntaxError : TypeError)(`Cannot import "${name}": ${message}.`);
    error.stack = String(error);
    throw markAsInputError(code === "ENOENT" ? Object.assign(error, { code: "ERR_MODULE_NOT_FOUND" }) : error);
  }
}
