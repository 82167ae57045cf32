// A browser has no disk, so every file is left to the host. A tool with files of its own replaces this module.
import type * as disk from "./files.js";

export const RECHECK_ENTRY: typeof disk.RECHECK_ENTRY = "";

export const resolveFile: typeof disk.resolveFile = () => undefined;

export const readFile: typeof disk.readFile = () => {
  throw new Error("a browser has no files");
};

export const placeOf: typeof disk.placeOf = (file) => file;
