import type { types as t } from "@babel/core";
import type { Options } from "@demerara/lowering";
import { describeError } from "@demerara/syntax";
import { dirname, resolve } from "node:path";
import { type DataImport, findDataImports } from "./data-imports.js";
import { dataFailure, isDataType } from "./data-module.js";
import type { Host } from "./host.js";

const URL_SCHEME = /^(?:[a-z][a-z\d+.-]+:|\/\/)/i;

/** Points each data import at a module in the bundle. One that stays external keeps its attributes. */
export async function linkData(program: t.Program, importer: string, options: Options, host: Host): Promise<void> {
  const dataImports = findDataImports(program).filter(
    ({ type, pieces }) => isDataType(type, options) && !URL_SCHEME.test(pieces[0]),
  );
  await Promise.all(dataImports.map((dataImport) => link(dataImport, importer, options, host)));
}

async function link(dataImport: DataImport, importer: string, options: Options, host: Host): Promise<void> {
  const { type, pieces, rewrite, reject } = dataImport;
  const [specifier] = pieces;
  if (pieces.length > 1) {
    if (host.templateOf && specifier.startsWith(".")) rewrite(host.templateOf(pieces, type));
    return;
  }

  const resolution = await host.resolve(specifier, type);
  if (resolution === "external") return;
  if (resolution === "missing") {
    // The host reports a missing static import, and knows when to try again.
    if (!reject) return;
    if (specifier.startsWith(".")) host.watch(resolve(dirname(importer), specifier));
    return reject(describeError("missing-data-file", { file: specifier }));
  }

  if (reject) {
    // A failing `import()` must not fail the build, so its file is tried here.
    host.watch(resolution.file);
    const failure = dataFailure(resolution.file, specifier, type, options);
    if (failure) return reject(failure);
  }
  if (host.specifierOf) rewrite([host.specifierOf(resolution.file, type)]);
}
