// Which files are sources, and what the project says about each.
import fs from "node:fs";
import path from "node:path";
import type { Options } from "@demerara/lowering";
import { ignoredIn } from "./git.js";

export interface ProjectSettings {
  readonly presetOptions?: Partial<Options>;
  /** Where paths in those options start. */
  readonly configFolder?: string;
  readonly compilerOptions?: { target?: string; lib?: string[]; noUncheckedIndexedAccess?: boolean };
  readonly format?: "module" | "commonjs";
}

export type SettingsOf = (file: string) => ProjectSettings;

export class UsageError extends Error {}

const SOURCE = /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/i;

/** The files that the user names, and the sources in the folders. */
export function findSources(paths: string[]): string[] {
  if (paths.length === 0) throw new UsageError("Give the files or folders to eject.");
  const files = paths.flatMap((given) => {
    if (!fs.existsSync(given)) throw new UsageError(`There is no file or folder \`${given}\`.`);
    const real = fs.realpathSync(given);
    if (fs.statSync(real).isDirectory()) return sourcesIn(real);
    if (!SOURCE.test(real)) throw new UsageError(`\`${given}\` is not JavaScript or TypeScript.`);
    return [real];
  });
  return [...new Set(files)].sort();
}

/** It follows no link, and leaves out dependencies and what git ignores. */
export function sourcesIn(folder: string): string[] {
  const ignored = ignoredIn(folder);
  const search = (parent: string): string[] =>
    fs.readdirSync(parent, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(parent, entry.name);
      if (ignored.has(file) || /^(node_modules|\.git|\.yarn|\.pnp\..*)$/.test(entry.name)) return [];
      return entry.isDirectory() ? search(file) : entry.isFile() && SOURCE.test(file) ? [file] : [];
    });
  return search(folder);
}

/** The nearest folder, from `folder` up, that holds one of `names`. */
export function nearestFolderWith(folder: string, ...names: string[]): string | undefined {
  if (names.some((name) => fs.existsSync(path.join(folder, name)))) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : nearestFolderWith(parent, ...names);
}

export function isTypeScript(file: string): boolean {
  return /\.[cm]?tsx?$/i.test(file);
}

/** The year of the newest standard library that `tsc` lets the file use. */
export function libraryYearOf(
  file: string,
  { compilerOptions: { lib, target } = {} }: ProjectSettings,
): number | undefined {
  const years = (lib ?? (target ? [target] : [])).map((name) =>
    /^esnext$/i.test(name) ? Infinity : Number(/^es(\d{4})$/i.exec(name)?.[1] ?? 0),
  );
  // TypeScript's default depends on its version.
  return years.length > 0 ? Math.max(...years) : isTypeScript(file) ? 0 : undefined;
}

/** A path as the user would type it. */
export function shown(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return relative.startsWith("..") ? file : relative.replaceAll(path.sep, "/");
}
