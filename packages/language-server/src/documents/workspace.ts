import * as lsp from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { TypeScriptServer } from "../typescript/server.js";
import { stampOf, textOf } from "./disk.js";
import { Document, languageOf } from "./document.js";
import { Documents } from "./documents.js";
import { fileOf, normalized, uriOf } from "./uris.js";

/** TypeScript's library and the types of packages. They are many, and never need a translation. */
const PUBLISHED = /^bundled:|\/node_modules\/.*\.d\.[cm]?ts$/;

/**
 * Keeps TypeScript's view of every file in translation. Its server takes a file's text from the disk unless the file
 * is open, so a file that needs a translation is held open there, whether or not the editor shows it.
 */
export class Workspace {
  // The keys of these three are normalized URIs.
  private readonly open = new Map<string, TextDocument>();
  private readonly translated = new Map<string, Document>();
  /** The files that are open in TypeScript's server, with the version that it has. */
  private readonly held = new Map<string, number>();

  /** The programs' files that have been read from disk, by their names in TypeScript. */
  private readonly stamps = new Map<string, string | undefined>();
  /** The open files whose programs have been looked through since the last change. */
  private readonly explored = new Set<string>();
  private documents: Documents | undefined;

  constructor(private readonly typescript: TypeScriptServer) {}

  /** Takes a notification of the editor's. False if that must go on to TypeScript as it is. */
  follow(method: string, params: unknown): boolean {
    if (method === "textDocument/didOpen") this.didOpen(params as lsp.DidOpenTextDocumentParams);
    else if (method === "textDocument/didChange") this.didChange(params as lsp.DidChangeTextDocumentParams);
    else if (method === "textDocument/didClose") this.didClose(params as lsp.DidCloseTextDocumentParams);
    else if (method.startsWith("workspace/didChange")) this.explored.clear();
    return /^textDocument\/did(?:Open|Change|Close)$/.test(method);
  }

  openDocuments(): TextDocument[] {
    return [...this.open.values()];
  }

  snapshot(): Documents {
    return (this.documents ??= new Documents(new Map(this.translated)));
  }

  /** Before a request about `uri`, or about no file: brings what TypeScript sees up to date. */
  async catchUp(uri: string | undefined): Promise<void> {
    this.rereadChangedFiles();
    const key = uri && normalized(uri);
    // An editor may ask about a file that it has not opened.
    if (key && !this.held.has(key)) this.read(key);
    if (key && this.explored.has(key)) return;
    await this.translateNewFiles(key);
    if (key) this.explored.add(key);
  }

  /** Looks at each file that has come into a program. True if one needed a translation. */
  async translateNewFiles(key: string | undefined = this.held.keys().next().value): Promise<boolean> {
    if (key === undefined) return false;
    const before = this.translated.size;
    for (const file of await this.typescript.programFiles(key)) {
      if (this.stamps.has(file) || PUBLISHED.test(file)) continue;
      this.stamps.set(file, stampOf(file));
      this.read(uriOf(file));
    }
    if (this.translated.size === before) return false;
    // A translation may import files that TypeScript did not find in the source.
    await this.translateNewFiles(key);
    return true;
  }

  private didOpen({ textDocument: { uri, languageId, version, text } }: lsp.DidOpenTextDocumentParams): void {
    const document = TextDocument.create(uri, languageId, version, text);
    this.open.set(normalized(uri), document);
    this.show(document);
  }

  private didChange({ textDocument: { uri, version }, contentChanges }: lsp.DidChangeTextDocumentParams): void {
    const document = this.open.get(normalized(uri));
    if (!document) throw new Error(`${uri} is not open.`);
    this.show(TextDocument.update(document, contentChanges, version));
  }

  private didClose({ textDocument: { uri } }: lsp.DidCloseTextDocumentParams): void {
    this.open.delete(normalized(uri));
    this.read(normalized(uri));
  }

  private show(document: TextDocument): void {
    const { uri, languageId, version } = document;
    const item = { uri, languageId, version, text: document.getText() };
    let translated: Document | undefined;
    try {
      translated = Document.of(item);
    } finally {
      // Even if the translation fails, TypeScript must not go on with an older text.
      this.hold(item, translated);
    }
  }

  /** Not every editor watches files, and a rename that went by an old text would damage the new one. */
  private rereadChangedFiles(): void {
    const changes: lsp.FileEvent[] = [];
    for (const [file, known] of this.stamps) {
      const stamp = stampOf(file);
      if (stamp === known) continue;
      this.stamps.set(file, stamp);
      const { Changed, Created, Deleted } = lsp.FileChangeType;
      changes.push({ uri: uriOf(file), type: !stamp ? Deleted : known ? Changed : Created });
    }
    if (changes.length === 0) return;
    for (const { uri } of changes) this.read(uri);
    this.explored.clear();
    this.typescript.notify("workspace/didChangeWatchedFiles", { changes });
  }

  /** Takes a file from the disk, unless the editor has it. */
  private read(key: string): void {
    if (this.open.has(key)) return;
    const file = fileOf(key);
    const text = file && textOf(file);
    if (!file || !text) return this.release(key);
    const item = { uri: key, languageId: languageOf(file), version: 0, text };
    const document = Document.of(item);
    if (document) this.hold(item, document);
    else this.release(key);
  }

  private hold({ uri, languageId, text: source }: lsp.TextDocumentItem, document: Document | undefined): void {
    const key = normalized(uri);
    const text = document?.translation.text ?? source;
    const version = (this.held.get(key) ?? 0) + 1;
    this.held.set(key, version);
    this.record(key, document);
    if (version === 1)
      this.typescript.notify("textDocument/didOpen", { textDocument: { uri: key, languageId, version, text } });
    else
      this.typescript.notify("textDocument/didChange", {
        textDocument: { uri: key, version },
        contentChanges: [{ text }],
      });
  }

  private release(key: string): void {
    if (!this.held.delete(key)) return;
    this.record(key, undefined);
    this.typescript.notify("textDocument/didClose", { textDocument: { uri: key } });
  }

  private record(key: string, document: Document | undefined): void {
    if (document) this.translated.set(key, document);
    else this.translated.delete(key);
    this.documents = undefined;
    this.explored.clear();
  }
}
