import { createRequire } from "node:module";
import { isLocatedError } from "@demerara/syntax";
import { readNewSyntax } from "./read-new-syntax.js";
import { writeCarrier } from "./writing.js";

interface FileSystem {
  readFile(file: string, encoding?: string): string | undefined;
}

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const wrapped = new WeakSet<FileSystem>();

/**
 * The type checker reads the rest of a project from disk, and typescript-eslint has no hook for that. So TypeScript's
 * own `readFile` is made to give carriers: otherwise what a file with new syntax exports would have no type.
 */
export function carryImportedFiles(): void {
  const { sys } = createRequire(require.resolve("@typescript-eslint/parser"))("typescript") as { sys: FileSystem };
  if (wrapped.has(sys)) return;
  wrapped.add(sys);
  const { readFile } = sys;
  sys.readFile = (file, encoding) => {
    const source = readFile(file, encoding);
    return source && SCRIPT.test(file) && !file.includes("node_modules") ? carried(source, file) : source;
  };
}

function carried(source: string, filePath: string): string {
  try {
    const reading = readNewSyntax(source, { filePath });
    return reading ? writeCarrier(reading, true).text : source;
  } catch (error) {
    // A broken file is reported when its own turn comes.
    if (isLocatedError(error)) return source;
    throw error;
  }
}
