import * as lsp from "vscode-languageserver-protocol/node";
import { clientCapabilities, serverCapabilities } from "./capabilities.js";
import { Workspace } from "./documents/workspace.js";
import type { Context } from "./features/feature.js";
import { FEATURES, PROJECT_WIDE } from "./features/index.js";
import { Publisher } from "./publisher.js";
import type { TypeScriptServer } from "./typescript/server.js";

/** Stands between an editor, which sees the sources, and TypeScript's server, which sees their translations. */
export class Session {
  private readonly workspace: Workspace;
  private publisher: Publisher | undefined;
  /** Messages go on to TypeScript in the editor's order, though a request may have to wait for translations. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly editor: lsp.MessageConnection,
    private readonly typescript: TypeScriptServer,
  ) {
    this.workspace = new Workspace(typescript);
    typescript.connection.onRequest((method, params) => editor.sendRequest(method, ...present(params)));
    typescript.connection.onNotification((method, params) => editor.sendNotification(method, ...present(params)));
  }

  async initialize(params: lsp.InitializeParams): Promise<lsp.InitializeResult> {
    if (!params.capabilities.textDocument?.diagnostic) {
      this.publisher = new Publisher(this.editor, this.workspace, (uri) =>
        this.request("textDocument/diagnostic", { textDocument: { uri } }, lsp.CancellationToken.None),
      );
    }
    const { capabilities, serverInfo } = await this.typescript.connection.sendRequest<lsp.InitializeResult>(
      "initialize",
      {
        rootUri: null,
        processId: null,
        ...(params as Partial<lsp.InitializeParams>),
        capabilities: clientCapabilities(params.capabilities),
      },
    );
    const version = `TypeScript ${serverInfo?.version}`;
    return { capabilities: serverCapabilities(capabilities), serverInfo: { name: "demerara", version } };
  }

  notify(method: string, params: unknown): void {
    this.inTurn(() => {
      if (!this.workspace.follow(method, params)) this.typescript.notify(method, params);
      if (/^textDocument\/did|^workspace\/didChange/.test(method)) this.publisher?.schedule();
    }).catch((error: Error) => console.error(`demerara lsp: ${method}: ${error.message}`));
  }

  async request<Result>(method: string, params: unknown, token: lsp.CancellationToken): Promise<Result> {
    const feature = Object.hasOwn(FEATURES, method) ? FEATURES[method] : undefined;
    if (!feature) throw new lsp.ResponseError(lsp.ErrorCodes.MethodNotFound, `There is no method ${method}.`);
    const uri = (params as Partial<lsp.TextDocumentPositionParams> | undefined)?.textDocument?.uri;
    const start = () => feature(params as never, this.contextOf(method, token)) as Promise<Result>;

    const { answer } = await this.inTurn(async () => {
      await this.workspace.catchUp(uri);
      let answer = start();
      // A search may load further projects, whose files TypeScript has then read as they are on disk.
      while (PROJECT_WIDE.has(method) && (await answer.then(() => this.workspace.translateNewFiles())))
        answer = start();
      return { answer };
    });
    return answer;
  }

  async idle(): Promise<void> {
    this.publisher?.stop();
    await this.queue;
  }

  stop(): void {
    this.publisher?.stop();
  }

  private contextOf(method: string, token: lsp.CancellationToken): Context {
    return {
      documents: this.workspace.snapshot(),
      // Partial results would reach the editor with the positions of the translation.
      ask: (params) =>
        this.typescript.connection.sendRequest(method, { ...params, partialResultToken: undefined }, token),
    };
  }

  private inTurn<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => {});
    return result;
  }
}

function present(params: unknown): unknown[] {
  return params === undefined ? [] : [params];
}
