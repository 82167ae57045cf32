import { type Carrier, draftCarrier, isLocatedError, mayHaveSyntax, read, type ReadOptions } from "@demerara/syntax";
import { CarriedTree, type TypeScript } from "./carried-tree.js";
import { findConstruct } from "./find-constructs.js";
import { findDataImport } from "./find-data-imports.js";
import { fromReader, syntaxErrors } from "./problems.js";
import type { Problem, Site } from "./site.js";
import { usesBuiltIns } from "./uses-built-ins.js";

export interface Sites {
  /** In source order, and each before those inside it. */
  sites: Site[];
  hasBuiltIns: boolean;
  /** All the file's syntax errors, if it has any. */
  problems: Problem[];
}

type ParserOptions = NonNullable<ReadOptions["parserOptions"]>;

/** What is standard syntax and still Demerara's: attributes, built-in specifiers and the free names. */
const STANDARD_USE = /\b(?:with|assert)["']?\s*[:{/]|["'`](?:js|std):|\b(?:Record|Tuple|BuiltInModule)\b(?!<)/;

/** Undefined for a file that has nothing of Demerara's, and so goes to TypeScript as it is. */
export function readSites(ts: TypeScript, fileName: string, source: string): Sites | undefined {
  const { carrier, refusal } = readCarrier(source, parserOptionsFor(fileName));
  if (!carrier && !refusal && !STANDARD_USE.test(source)) return undefined;

  const tree = new CarriedTree(ts, fileName, source, carrier);
  const nodes = tree.nodes();
  const imports = nodes.flatMap((node) => findDataImport(tree, node) ?? []);
  const constructs = carrier ? nodes.flatMap((node) => findConstruct(tree, node) ?? []) : [];
  const sites = [...constructs, ...imports.flatMap((one) => one.sites)];
  const hasBuiltIns = usesBuiltIns(tree, nodes);
  if (sites.length === 0 && !refusal && !hasBuiltIns) return undefined;

  // Each later error tends to follow from the first, which the reader words better.
  const problems = refusal ? [refusal] : [...syntaxErrors(tree, sites), ...imports.flatMap((one) => one.problems)];
  return { sites: sites.sort((a, b) => a.start - b.start || b.end - a.end), hasBuiltIns, problems };
}

/** For a file that the reader refuses, the carrier is a draft, so that the editor works while it is typed. */
function readCarrier(source: string, parserOptions: ParserOptions): { carrier?: Carrier; refusal?: Problem } {
  const draft = draftCarrier(source, parserOptions);
  const hasGuesses = draft.constructs.length > 0;
  if (!hasGuesses && !mayHaveSyntax(source, parserOptions)) return {};
  try {
    return { carrier: read(source, { parserOptions }).carrier };
  } catch (error) {
    if (!isLocatedError(error)) throw error;
    const refusal = fromReader(error);
    // TypeScript's parser would overflow its stack on the same file.
    if (error.demerara?.code === "nesting-too-deep") return { refusal };
    return { carrier: hasGuesses ? draft : undefined, refusal };
  }
}

function parserOptionsFor(fileName: string): ParserOptions {
  const plugins: ParserOptions["plugins"] = ["decorators", "decoratorAutoAccessors", "explicitResourceManagement"];
  if (/\.[cm]?tsx?$/i.test(fileName)) plugins.push(["typescript", { dts: /\.d\.[cm]?ts$/i.test(fileName) }]);
  if (!/\.[cm]?ts$/i.test(fileName)) plugins.push("jsx");
  // What is wrong with standard code is for TypeScript to say.
  return { plugins, sourceType: "unambiguous", errorRecovery: true, allowAwaitOutsideFunction: true };
}
