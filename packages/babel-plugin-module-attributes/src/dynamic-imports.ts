import type { NodePath, types as t } from "@babel/core";
import {
  argumentsOf,
  builtInStart,
  type DynamicImport,
  isDynamicImport,
  placeAt,
  staticString,
  walk,
} from "@demerara/lowering";
import { dataTypeOf, findUnknown, isForHost, refuseUnknown } from "./attributes.js";
import type { Content } from "./content.js";
import type { Context, DataFile } from "./context.js";
import { importedAtRunTime, promised, rejected, runTimeSpecifier } from "./emit.js";
import { literalAttributes, standardize } from "./import-options.js";
import { contentOf, inlined, mayGoStale } from "./inline.js";
import { outputFor, plan, refuseStale } from "./plan.js";
import { Refusal } from "./refusal.js";

/** Matches at every `import()` but one of a lone, simple string. */
const MAY_HAVE_OPTIONS = /\bimport\s*(?:\/|\((?!(?:"[^"\\\n]*"|'[^'\\\n]*')\)))/;

/** Lowers each `import()` that has options. None of them fails the build. */
export function lowerDynamicImports(context: Context): void {
  const { api, file } = context;
  if (file.source && !MAY_HAVE_OPTIONS.test(file.source)) return;
  const found = new Set<t.Node>();
  walk(file.program, api.types, (node) => {
    if (isDynamicImport(node) && argumentsOf(node).options) found.add(node);
  });
  if (found.size === 0) return;

  // On the way out, so that an import among another's arguments is lowered first.
  const exit = (path: NodePath): void => {
    const node = path.node as DynamicImport;
    const replacement = found.delete(node) && lower(context, node);
    if (!replacement) return;
    path.replaceWith(placeAt(replacement, node));
  };
  file.scopedProgram().traverse({ CallExpression: { exit }, ImportExpression: { exit } });
}

function lower(context: Context, node: DynamicImport): t.Expression | undefined {
  const { specifier, options: importOptions } = argumentsOf(node);
  standardize(importOptions!, context.api.types);
  if (builtInStart(specifier)) return undefined;
  const attributes = literalAttributes(importOptions!);
  const name = staticString(specifier);
  if (!attributes) return atRunTime(context, node, specifier);
  if (attributes.length === 0 || isForHost(attributes, context)) return undefined;

  const unknown = findUnknown(attributes, context.options);
  if (unknown && (context.options.unknownAttributes === "keep" || context.host.rejectsUnknown)) return undefined;
  if (name === undefined) return atRunTime(context, node, specifier);
  const type = dataTypeOf(attributes, context.options)!;
  const refusal = unknown ? refuseUnknown(unknown, context.options) : refuseStale(context, name, type);
  if (refusal) return rejected(context, "TypeError", refusal.message);

  const dataFile = plan(context, name, type, true);
  if (dataFile.output === "standard") return undefined;
  if (dataFile.output === "inline") return inline(context, node, dataFile);
  return importedAtRunTime(context, node, respelt(context, dataFile), importOptions!);
}

function inline(context: Context, node: DynamicImport, dataFile: DataFile): t.Expression {
  const promiseOf = (content?: Content): t.Expression =>
    promised(context, inlined(context, "inlineModule", dataFile, content, node));
  try {
    return promiseOf(contentOf(context, dataFile));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // A rejection in the cache would outlive the file's repair.
    if (mayGoStale(context)) return promiseOf();
    // The program may yet write a missing file, and a file that is too large to inline can still be read.
    const mayLoad =
      ["missing-data-file", "data-file-too-large"].includes(error.code) &&
      !Object.hasOwn(context.options.types, dataFile.type);
    const load = mayLoad ? atRunTime(context, node, respelt(context, dataFile)) : undefined;
    return load ?? rejected(context, error.code === "invalid-json" ? "SyntaxError" : "TypeError", error.message);
  }
}

/** Nothing, where it is for the host to read files at run time. */
function atRunTime(context: Context, node: DynamicImport, specifier: t.Expression): t.Expression | undefined {
  const output = outputFor(context);
  if (output === "standard" || (output === "inline" && context.host.bundles)) return undefined;
  return importedAtRunTime(context, node, specifier, argumentsOf(node).options!);
}

function respelt(context: Context, dataFile: DataFile): t.Expression {
  return context.api.types.stringLiteral(runTimeSpecifier(context, dataFile));
}
