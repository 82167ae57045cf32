import { type DataType, decodeText, digest, instanceKey, parseJsonFile } from "@demerara/helpers/data/reading";
import type { Options } from "@demerara/lowering";
import type { ErrorCode } from "@demerara/syntax";
import { compactJson } from "./compact-json.js";
import { placeOf, readFile } from "./files.js";
import { printValue } from "./print-value.js";
import { Refusal } from "./refusal.js";

const LIMIT_MIB = 64;

/** A data file, as it goes into compiled code. */
export interface Content {
  /** Names the instance. */
  key: string;
  /** The digest of the file's bytes. */
  stamp: string;
  /** A custom type's value travels as `json`. */
  format: DataType;
  /** Base64 for `bytes`. */
  text: string;
}

export interface DataRequest {
  file: string;
  /** What errors call the file. It may reach compiled code, so it is not the absolute path. */
  name: string;
  type: string;
}

/** Reads and checks a data file. Throws a `Refusal`. */
export function readContent(request: DataRequest, types: Options["types"], cwd: string): Content {
  const { file, name, type } = request;
  const refusing = <Value>(code: ErrorCode, step: () => Value): Value => {
    try {
      return step();
    } catch (error) {
      const cause = String((error as Error | undefined)?.message ?? error).replace(/\.$/, "");
      throw new Refusal(code, { file: name, type, cause });
    }
  };

  const bytes = readBytes(request);
  const stamp = digest(bytes);
  const place = placeOf(file, cwd);
  const decode = (): string => refusing("data-encoding", () => decodeText(bytes));
  if (Object.hasOwn(types, type)) {
    const source = decode();
    const value = refusing("custom-type-failed", () => types[type]!(source, file));
    const text = refusing("custom-type-value", () => printValue(value));
    return { key: instanceKey(place, type, digest(text)), stamp, format: "json", text };
  }

  const content = { key: instanceKey(place, type, stamp), stamp, format: type as DataType };
  if (type === "bytes") return { ...content, text: base64Of(bytes) };
  const source = decode();
  if (type !== "json") return { ...content, text: source };
  refusing("invalid-json", () => parseJsonFile(source, file));
  return { ...content, text: compactJson(source) };
}

/** What the helpers `inlineModule` and `inlineValue` take. Only a style sheet can fail at run time and need its name. */
export function inlineArguments({ key, format, text }: Content, name: string): string[] {
  return format === "css" ? [key, format, text, name] : [key, format, text];
}

export function readBytes({ file, name }: DataRequest): Uint8Array {
  try {
    return readFile(file, LIMIT_MIB * 2 ** 20);
  } catch (error) {
    const { code, message } = error as Error & { code?: string };
    if (code === "EFBIG") throw new Refusal("data-file-too-large", { file: name, limit: LIMIT_MIB });
    throw new Refusal(code === "ENOENT" ? "missing-data-file" : "unreadable-data-file", { file: name, cause: message });
  }
}

function base64Of(bytes: Uint8Array): string {
  // A multiple of three, so that no piece is padded, and few enough to be a call's arguments.
  const piece = 3 * 4096;
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += piece) {
    pieces.push(btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + piece))));
  }
  return pieces.join("");
}
