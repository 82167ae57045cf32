const { spawn } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { fileURLToPath, pathToFileURL } = require("node:url");
const { nativeRequire, root } = require("../../../../test/support/babel.js");
const { createProject } = require("../../../../test/support/project.js");

const { createMessageConnection } = nativeRequire("vscode-jsonrpc/node");
const { TextDocument } = nativeRequire("vscode-languageserver-textdocument");

const COMMAND = [path.join(root, "packages/cli/bin/demerara.js"), "lsp"];
const TYPESCRIPT_7 = path.join(root, "test/typescript7/node_modules/typescript");
const COMPILER_OPTIONS = {
  strict: true,
  target: "es2022",
  module: "preserve",
  lib: ["es2022"],
  types: [],
  allowJs: true,
  jsx: "preserve",
  noEmit: true,
};

/** A project whose TypeScript is version 7. */
function projectOn7(files) {
  const project = createProject({ "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }), ...files });
  fs.mkdirSync(project.path("node_modules"), { recursive: true });
  fs.symlinkSync(TYPESCRIPT_7, project.path("node_modules/typescript"), "junction");
  return project;
}

/** An editor that talks to `demerara lsp`. In a text, `‸` marks the cursor. */
class Client {
  texts = new Map();
  published = new Map();
  stderr = "";
  #version = 0;
  #waiting = [];

  constructor(project, { args = [], settings = {} } = {}) {
    this.project = project;
    this.process = spawn(process.execPath, [...COMMAND, "--stdio", ...args], { cwd: project.dir });
    this.process.stderr.on("data", (text) => (this.stderr += text));
    this.exitCode = new Promise((resolve) => this.process.on("close", resolve));
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    this.connection.onRequest((method, params) =>
      method === "workspace/configuration" ? params.items.map(() => settings) : null,
    );
    this.connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
      this.published.set(this.nameOf(uri), diagnostics);
      this.#waiting.splice(0).forEach((wake) => wake());
    });
    this.connection.listen();
  }

  async initialize(capabilities = {}) {
    const rootUri = pathToFileURL(this.project.dir).href;
    const result = await this.connection.sendRequest("initialize", { processId: process.pid, rootUri, capabilities });
    await this.connection.sendNotification("initialized", {});
    return result;
  }

  async stop() {
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    const code = await this.exitCode;
    this.connection.dispose();
    return code;
  }

  uriOf = (name) => pathToFileURL(this.project.path(name)).href;
  nameOf = (uri) => path.relative(this.project.dir, fileURLToPath(uri));
  request = (method, params) => this.connection.sendRequest(`textDocument/${method}`, params);
  notify = (method, params) => void this.connection.sendNotification(`textDocument/${method}`, params);

  /** Opens a file, or replaces its text. Gives the parameters of a request at the cursor. */
  type(name, marked = this.project.read(name)) {
    const [uri, text, version] = [this.uriOf(name), marked.replace("‸", ""), ++this.#version];
    const languageId = (/tsx?$/.test(name) ? "typescript" : "javascript") + (name.endsWith("x") ? "react" : "");
    if (this.texts.has(name)) this.notify("didChange", { textDocument: { uri, version }, contentChanges: [{ text }] });
    else this.notify("didOpen", { textDocument: { uri, languageId, version, text } });
    this.texts.set(name, text);
    return { textDocument: { uri }, position: this.documentOf(name).positionAt(marked.indexOf("‸")) };
  }

  close(name) {
    this.texts.delete(name);
    this.notify("didClose", { textDocument: { uri: this.uriOf(name) } });
  }

  documentOf(name) {
    return TextDocument.create(
      this.uriOf(name),
      "",
      0,
      this.texts.get(name) ?? this.project.read(name).replace(/^\uFEFF/, ""),
    );
  }

  /** Errors and warnings. */
  async diagnostics(name) {
    const { items } = await this.request("diagnostic", { textDocument: { uri: this.uriOf(name) } });
    return items.filter(({ severity }) => severity <= 2);
  }

  /** Each as its code and the text that it underlines. */
  async underlined(name) {
    return (await this.diagnostics(name)).map(({ code, range }) => [code, this.documentOf(name).getText(range)]);
  }

  async untilPublished(name, isAwaited) {
    while (!this.published.has(name) || !isAwaited(this.published.get(name)))
      await new Promise((wake) => this.#waiting.push(wake));
    return this.published.get(name);
  }

  edited(name, edits) {
    return TextDocument.applyEdits(this.documentOf(name), edits);
  }

  /** The new text of each file that a workspace edit changes. */
  applied({ changes = {}, documentChanges = [] }) {
    const files = [
      ...Object.entries(changes),
      ...documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits]),
    ];
    return Object.fromEntries(files.map(([uri, edits]) => [this.nameOf(uri), this.edited(this.nameOf(uri), edits)]));
  }

  /** A location as `file:line:column text`. */
  describe({ uri, range }) {
    const name = this.nameOf(uri);
    return `${name}:${range.start.line + 1}:${range.start.character + 1} ${this.documentOf(name).getText(range)}`;
  }
}

module.exports = { Client, COMMAND, COMPILER_OPTIONS, projectOn7, TYPESCRIPT_7 };
