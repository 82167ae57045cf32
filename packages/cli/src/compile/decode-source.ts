import { isUtf8 } from "node:buffer";
import { catalogueError } from "../input-error.js";

/** UTF-8, or UTF-16 with a byte-order mark. Anything else would change the program's strings, so it is refused. */
export function decodeSource(bytes: Buffer, file: string): string {
  const refuse = (found: string) => catalogueError({ file }, "source-encoding", { found });
  const mark = bytes.toString("hex", 0, 4);
  if (mark === "fffe0000" || mark === "0000feff") throw refuse("UTF-32");
  if (mark.startsWith("fffe") || mark.startsWith("feff")) {
    try {
      return new TextDecoder(mark.startsWith("fffe") ? "utf-16le" : "utf-16be", { fatal: true }).decode(bytes);
    } catch {
      throw refuse("marked as UTF-16, but is not valid UTF-16");
    }
  }
  // No program starts with a zero byte, and most characters of UTF-16 code have one.
  if (bytes.subarray(0, 2).includes(0)) throw refuse("binary, or UTF-16 without a byte-order mark");
  if (!isUtf8(bytes)) throw refuse(`not valid UTF-8 on line ${firstInvalidLine(bytes)}`);
  return new TextDecoder().decode(bytes);
}

function firstInvalidLine(bytes: Buffer): number {
  const lines = bytes.toString("latin1").split("\n");
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, "latin1"))) + 1;
}
