import { nodeModule } from "./node-modules.js";

/** A regular file's bytes. An error's message is the bare cause, and its `code` is the system's. */
export function readDataFile(file: string, limit = Infinity): Uint8Array {
  const fs = nodeModule("fs");
  try {
    const stats = fs.statSync(file);
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a regular file");
    if (stats.size > limit) throw Object.assign(new Error("it is too large"), { code: "EFBIG" });
    return fs.readFileSync(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw Object.assign(new Error(CAUSES[code ?? ""] ?? message), { code });
  }
}

// The system's own messages hold the absolute path, which must not reach compiled code.
const CAUSES: Record<string, string> = {
  ENOENT: "the file was not found",
  ENOTDIR: "the file was not found",
  EACCES: "permission to read it is denied",
  EPERM: "permission to read it is denied",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
};
