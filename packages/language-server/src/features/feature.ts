import type { TextDocumentPositionParams } from "vscode-languageserver-protocol/node";
import type { Filter } from "../documents/document.js";
import type { Documents } from "../documents/documents.js";

export interface Context {
  documents: Documents;
  /** Puts the same method to TypeScript. */
  ask<Result>(params: object): Promise<Result | null>;
}

/** Answers one method of the protocol, with the positions of the source in its parameters and in its result. */
export type Feature = (params: never, context: Context) => Promise<unknown>;

/** Asks about the first place in the translation where the position serves the feature. */
export async function askAt<Result>(
  params: TextDocumentPositionParams,
  { documents, ask }: Context,
  filter: Filter,
): Promise<Result | null> {
  const [position] = documents.generatedPositions(params.textDocument.uri, params.position, filter);
  return position ? ask({ ...params, position }) : null;
}

/** Several places in a translation may stand for one in the source. Of equal values, the first is kept. */
export function distinct<Value>(values: Value[], identify: (value: Value) => unknown = (value) => value): Value[] {
  const seen = new Set<string>();
  return values.filter((value) => seen.size < seen.add(JSON.stringify(identify(value))).size);
}
