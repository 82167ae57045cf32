import type { Location, Position, Range } from "vscode-languageserver-protocol/node";
import type { Document, Filter } from "./document.js";
import { normalized } from "./uris.js";

/** The translated files as they were when a request was sent. The positions of any other file map to themselves. */
export class Documents {
  constructor(private readonly translated: ReadonlyMap<string, Document>) {}

  get(uri: string): Document | undefined {
    return this.translated.get(normalized(uri));
  }

  generatedPositions(uri: string, position: Position, filter: Filter): Position[] {
    return this.get(uri)?.generatedPositions(position, filter) ?? [position];
  }

  sourceRange(uri: string, range: Range, filter: Filter): Range | undefined {
    const document = this.get(uri);
    return document ? document.sourceRange(range, filter) : range;
  }

  /** The same value with its range in the source, in a list that is empty if it has no place there. */
  located<Value extends Location>(value: Value, filter: Filter): Value[] {
    const range = this.sourceRange(value.uri, value.range, filter);
    return range ? [{ ...value, range }] : [];
  }
}
