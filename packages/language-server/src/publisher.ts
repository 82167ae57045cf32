import type { FullDocumentDiagnosticReport, MessageConnection } from "vscode-languageserver-protocol/node";
import type { Workspace } from "./documents/workspace.js";

const PAUSE_MS = 150;

/** TypeScript gives diagnostics only when it is asked. This asks on behalf of an editor that waits to be told. */
export class Publisher {
  private timer: NodeJS.Timeout | undefined;
  /** Counts the changes, so that a round of answers that has been overtaken stops. */
  private round = 0;
  private readonly shown = new Set<string>();

  constructor(
    private readonly editor: MessageConnection,
    private readonly workspace: Workspace,
    private readonly diagnose: (uri: string) => Promise<FullDocumentDiagnosticReport>,
  ) {}

  /** A change to one file may alter the errors of any other, so all that are open are checked. */
  schedule(): void {
    this.stop();
    this.timer = setTimeout(() => void this.publishAll(this.round), PAUSE_MS);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.round++;
  }

  private async publishAll(round: number): Promise<void> {
    const open = this.workspace.openDocuments();
    for (const uri of this.shown) {
      if (open.some((document) => document.uri === uri)) continue;
      this.shown.delete(uri);
      this.publish({ uri, diagnostics: [] });
    }
    for (const { uri, version } of open) {
      const report = await this.diagnose(uri).catch((error: Error) => error);
      if (round !== this.round) return;
      if (report instanceof Error) {
        console.error(`demerara lsp: ${uri} was not checked: ${report.message}`);
      } else {
        this.shown.add(uri);
        this.publish({ uri, version, diagnostics: report.items });
      }
    }
  }

  private publish(params: object): void {
    void this.editor.sendNotification("textDocument/publishDiagnostics", params);
  }
}
