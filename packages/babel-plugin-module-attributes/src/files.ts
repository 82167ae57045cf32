// The plugin's only access to the disk. In a browser, files.browser.ts takes its place.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { placeInPackage, readDataFile } from "@demerara/helpers/data/reading";

export const RECHECK_ENTRY: string = path.join(__dirname, "recheck.js");

export interface Resolution {
  /** The conditions of a package's `exports` and `imports`. */
  conditions: string[];
  /** What the host tries after a name that is not a file. */
  extensions: string[];
}

/**
 * The file that `importer` means by `specifier`. A relative one always has an answer, even if no file is there.
 * `undefined` leaves the specifier to the host.
 */
export function resolveFile(specifier: string, importer: string, resolution: Resolution): string | undefined {
  const isRelative = /^\.\.?(\/|$)/.test(specifier);
  if (!isRelative && !specifier.startsWith("file:") && !path.isAbsolute(specifier)) {
    return /^[a-z][a-z\d+.-]*:/i.test(specifier) ? undefined : resolvePackage(specifier, importer, resolution);
  }
  // An ES module reads a specifier as a URL, while CommonJS and bundlers read it as a path.
  const asPath = path.resolve(path.dirname(importer), specifier);
  const candidates = [
    asUrl(specifier, importer) ?? asPath,
    asPath,
    ...resolution.extensions.map((end) => asPath + end),
  ];
  return candidates.find(isFile) ?? (isRelative ? candidates[0] : undefined);
}

/** Throws with the bare cause. `code` is "ENOENT" for a missing file, and "EFBIG" for one of more than `limit` bytes. */
export function readFile(file: string, limit: number): Uint8Array {
  return readDataFile(file, limit);
}

/** A name for the file that is its own, and the same on every machine. */
export function placeOf(file: string, cwd: string): string {
  return placeInPackage(file, cwd);
}

function asUrl(specifier: string, importer: string): string | undefined {
  try {
    return fileURLToPath(new URL(specifier, pathToFileURL(importer)));
  } catch {
    return undefined;
  }
}

function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}

function resolvePackage(
  specifier: string,
  importer: string,
  { conditions, extensions }: Resolution,
): string | undefined {
  // Loaded on first need, as most projects import no package's data.
  const { ResolverFactory } = createRequire(__filename)("enhanced-resolve") as typeof import("enhanced-resolve");
  // It gets the plain file system, with no cache, as a watcher outlives an install.
  const fileSystem = fs as unknown as import("enhanced-resolve").FileSystem;
  const settings = { fileSystem, useSyncFileSystemCalls: true, conditionNames: conditions, extensions };
  const resolver = ResolverFactory.createResolver(settings);
  let file: string | undefined;
  // Packages are looked for from where the importer really is, as linked installs need.
  const folder = path.dirname(isFile(importer) ? fs.realpathSync(importer) : importer);
  resolver.resolve({}, folder, specifier, {}, (_error, _request, found) => (file = found?.path || undefined));
  return file;
}
