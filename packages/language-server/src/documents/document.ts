import { translate, type Translation } from "@demerara/typescript-plugin/translation";
import { type CodeInformation, LinkedCodeMap, SourceMap } from "@volar/language-core";
import type { Position, Range, TextDocumentItem } from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { fileOf } from "./uris.js";

/** Whether a piece of the user's text takes part in a feature. */
export type Filter = (piece: CodeInformation) => boolean;

const EXTENSIONS = new Map([
  ["javascript", ".js"],
  ["javascriptreact", ".jsx"],
  ["typescript", ".ts"],
  ["typescriptreact", ".tsx"],
]);

export function languageOf(file: string): string {
  return (/tsx?$/i.test(file) ? "typescript" : "javascript") + (/x$/i.test(file) ? "react" : "");
}

/** One version of a file that TypeScript sees in translation. */
export class Document {
  readonly source: TextDocument;
  readonly generated: TextDocument;
  private readonly map: SourceMap<CodeInformation>;
  private readonly links: LinkedCodeMap;

  /** Undefined for a file that TypeScript can read as it is. */
  static of(item: TextDocumentItem): Document | undefined {
    const fileName = fileOf(item.uri) ?? `untitled${EXTENSIONS.get(item.languageId) ?? ""}`;
    const translation = translate(fileName, item.text);
    return translation && new Document(item, translation);
  }

  private constructor(
    { uri, languageId, version, text }: TextDocumentItem,
    readonly translation: Translation,
  ) {
    this.source = TextDocument.create(uri, languageId, version, text);
    this.generated = TextDocument.create(uri, languageId, version, translation.text);
    this.map = new SourceMap(translation.mappings);
    this.links = new LinkedCodeMap(translation.links);
  }

  /** A step is spelt more than once in the translation. */
  generatedPositions(position: Position, filter: Filter): Position[] {
    const found = [...this.map.toGeneratedLocation(this.source.offsetAt(position), filter)];
    return found.map(([offset]) => this.generated.positionAt(offset));
  }

  generatedRange({ start, end }: Range, filter: Filter): Range | undefined {
    const [found] = this.map.toGeneratedRange(this.source.offsetAt(start), this.source.offsetAt(end), true, filter);
    return found && rangeIn(this.generated, found[0], found[1]);
  }

  /** Undefined if either end is in text that the user did not write. */
  sourceRange(range: Range, filter: Filter): Range | undefined {
    return this.mapBack(range, filter, true);
  }

  /** Undefined unless the whole range is one stretch of the user's text. */
  verbatimRange(range: Range, filter: Filter): Range | undefined {
    const found = this.mapBack(range, filter, false);
    return found && this.source.getText(found) === this.generated.getText(range) ? found : undefined;
  }

  sourcePosition(position: Position, filter: Filter): Position | undefined {
    return this.sourceRange({ start: position, end: position }, filter)?.start;
  }

  /** Whether the user wrote the translation's character at `offset`. */
  isWritten(offset: number): boolean {
    const range = rangeIn(this.generated, offset, offset + 1);
    return this.verbatimRange(range, () => true) !== undefined;
  }

  /** The other places in the translation that spell the same property, where TypeScript cannot know that they do. */
  linkedPositions(position: Position): Position[] {
    return [...this.links.getLinkedOffsets(this.generated.offsetAt(position))].map((at) =>
      this.generated.positionAt(at),
    );
  }

  private mapBack({ start, end }: Range, filter: Filter, acrossPieces: boolean): Range | undefined {
    const { generated } = this;
    const [found] = this.map.toSourceRange(generated.offsetAt(start), generated.offsetAt(end), acrossPieces, filter);
    return found && rangeIn(this.source, found[0], found[1]);
  }
}

export function rangeIn(text: TextDocument, start: number, end: number): Range {
  return { start: text.positionAt(start), end: text.positionAt(end) };
}
