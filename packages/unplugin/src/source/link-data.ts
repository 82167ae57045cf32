import { describeError } from "@demerara/syntax";
import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { DataImport } from "./data-imports.js";
import { dataFailure, isDataType } from "./data-module.js";
import type { Script } from "./script.js";
import type { Host, Resolution } from "./host.js";

const URL_SCHEME = /^(?:[a-z][a-z\d+.-]+:|\/\/)/i;

/** A data import that waits for the host's resolver. */
export interface Link {
  readonly specifier: string;
  readonly type: string;
  /** Points the import at a module in the bundle. One that stays external keeps its attributes. */
  readonly settle: (resolution: Resolution) => void;
}

/** A template needs no resolver, so it is linked here and now. */
export function linksOf(dataImports: readonly DataImport[], script: Script, host: Host<unknown>): Link[] {
  const links: Link[] = [];
  for (const dataImport of dataImports) {
    const { type, pieces } = dataImport;
    const [specifier] = pieces;
    if (!isDataType(type, script.options) || URL_SCHEME.test(specifier)) continue;
    if (pieces.length === 1) links.push({ specifier, type, settle: (found) => link(dataImport, found, script, host) });
    else if (specifier.startsWith(".")) linkTemplate(dataImport, script, host);
  }
  return links;
}

function linkTemplate({ type, pieces, rewrite, expand }: DataImport, script: Script, host: Host<unknown>): void {
  if (host.templateOf) return rewrite(host.templateOf(pieces, type));
  if (!host.watchFolder) return;
  const start = pieces[0].slice(0, pieces[0].lastIndexOf("/") + 1);
  const folder = resolve(dirname(script.file), start);
  host.watchFolder(folder);
  const pattern = new RegExp(`^${pieces.map((piece) => piece.replace(/[^\w/]/g, "\\$&")).join(".*")}$`, "s");
  const names = filesUnder(folder).filter((name) => pattern.test(start + name));
  expand!(new Map(names.map((name) => [start + name, host.specifierOf!(resolve(folder, name), type)])));
}

function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      if (name.startsWith(".") || name === "node_modules") return [];
      const isFolder = statSync(resolve(folder, name), { throwIfNoEntry: false })?.isDirectory();
      return isFolder ? filesUnder(resolve(folder, name)).map((inner) => `${name}/${inner}`) : [name];
    });
}

function link(dataImport: DataImport, resolution: Resolution, script: Script, host: Host<unknown>): void {
  const { type, pieces, rewrite, reject } = dataImport;
  const [specifier] = pieces;
  if (resolution === "external") return;
  if (resolution === "missing") {
    // The host reports a missing static import, and knows when to try again.
    if (!reject) return;
    if (specifier.startsWith(".")) host.watch(resolve(dirname(script.file), specifier));
    return reject(describeError("missing-data-file", { file: specifier }));
  }

  if (reject) {
    // A failing `import()` must not fail the build, so its file is tried here.
    host.watch(resolution.file);
    const failure = dataFailure(resolution.file, specifier, type, script.options);
    if (failure) return reject(failure);
  }
  if (host.specifierOf) rewrite([host.specifierOf(resolution.file, type)]);
}
