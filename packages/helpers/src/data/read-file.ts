import { nodeModule } from "./node-modules.js";

/**
 * A regular file's bytes. An error's message is the bare cause, and its `code` is the system's.
 * It reads by descriptor, because tests stub `readFileSync`, `statSync` and `existsSync` for their own ends.
 */
export function readDataFile(file: string, limit = Infinity): Uint8Array {
  const fs = nodeModule("fs");
  try {
    // To open a pipe would otherwise wait for its writer.
    const descriptor = fs.openSync(file, fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0));
    try {
      return readWhole(descriptor, limit);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const stub = (["openSync", "fstatSync"] as const).find((name) => isStub(fs[name]));
    const cause = stub ? `it cannot be read while a test replaces fs.${stub}` : (CAUSES[code ?? ""] ?? message);
    throw Object.assign(new Error(cause), { code });
  }
}

function readWhole(descriptor: number, limit: number): Uint8Array {
  const fs = nodeModule("fs");
  const stats = fs.fstatSync(descriptor);
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? CAUSES.EISDIR : "it is not a regular file");
  if (stats.size > limit) throw Object.assign(new Error("it is too large"), { code: "EFBIG" });

  // A file may be longer than it says, as those under /proc are.
  let bytes = new Uint8Array(stats.size + 1);
  for (let length = 0; ;) {
    const rest = bytes.subarray(length);
    const count = isStub(fs.readSync)
      ? fs.readvSync(descriptor, [rest])
      : fs.readSync(descriptor, rest, 0, rest.length, null);
    if (count === 0) return bytes.subarray(0, length);
    length += count;
    if (length === bytes.length) bytes = doubled(bytes);
  }
}

function doubled(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const larger = new Uint8Array(bytes.length * 2);
  larger.set(bytes);
  return larger;
}

/** The mocks of Jest, Vitest and `node:test` all have this property. */
export function isStub(method: object): boolean {
  return (method as { mock?: unknown }).mock !== undefined;
}

// The system's own messages hold the absolute path, which must not reach compiled code.
const CAUSES: Record<string, string> = {
  ENOENT: "the file was not found",
  ENOTDIR: "the file was not found",
  EISDIR: "it is a folder",
  EACCES: "permission to read it is denied",
  EPERM: "permission to read it is denied",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
};
