import path from "node:path";
import * as vscode from "vscode";
import { type DynamicFeature, LanguageClient, type StaticFeature, TransportKind } from "vscode-languageclient/node";
import { KEPT_BY_EDITOR } from "./duties.js";
import type { Server } from "./setup.js";

export const LANGUAGES = ["javascript", "javascriptreact", "typescript", "typescriptreact"];

/** Talks to one `demerara lsp`, about the files for which `serves` is true. */
export class Client extends LanguageClient {
  constructor(
    { module, typescript }: Server,
    serves: (file: string) => boolean,
    outputChannel: vscode.LogOutputChannel,
  ) {
    /** A selector cannot leave out a folder, and a project may hold another that has a TypeScript of its own. */
    const isForeign = (params: unknown) => {
      const uri = (params as { textDocument?: { uri: string } } | undefined)?.textDocument?.uri;
      return uri !== undefined && !serves(vscode.Uri.parse(uri).fsPath);
    };
    const args = [module, "--typescript", typescript];
    super(
      "demerara",
      "Demerara",
      { module: path.join(__dirname, "run-server.js"), args, transport: TransportKind.stdio },
      {
        documentSelector: LANGUAGES.map((language) => ({ language, scheme: "file" })),
        outputChannel,
        diagnosticPullOptions: { onChange: true, onFocus: true },
        middleware: {
          sendRequest: async (type, params, token, next) =>
            isForeign(params) ? (null as never) : next(type, params, token),
          sendNotification: async (type, next, params) => (isForeign(params) ? undefined : next(type, params)),
          // Organize Imports and its like are the editor's.
          provideCodeActions: async (document, range, context, token, next) =>
            (await next(document, range, context, token))?.filter(
              (action) => !("kind" in action && action.kind && vscode.CodeActionKind.Source.contains(action.kind)),
            ),
        },
      },
    );
  }

  override registerFeature(feature: StaticFeature | DynamicFeature<unknown>): void {
    if ("registrationType" in feature && KEPT_BY_EDITOR.has(feature.registrationType.method)) return;
    super.registerFeature(feature);
  }
}
