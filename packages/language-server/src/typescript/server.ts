import { type ChildProcess, spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { createMessageConnection, type MessageConnection } from "vscode-languageserver-protocol/node";
import type { Installation } from "./installation.js";

/** All that is used of TypeScript's API. 7.0 has only the second way to a snapshot. */
interface Api {
  getCurrentLanguageServerSnapshot?(): Promise<Snapshot>;
  updateSnapshot(): Promise<Snapshot>;
}

interface Snapshot {
  getProjects(): Array<{ program: { getSourceFileNames(): Promise<string[]> } }>;
  dispose(): Promise<void>;
}

/** `tsc --lsp`, in a process of its own. */
export class TypeScriptServer {
  readonly connection: MessageConnection;
  private readonly process: ChildProcess;
  private api: Promise<Api> | undefined;

  constructor(
    private readonly installation: Installation,
    onEnd: (reason: string) => void,
  ) {
    this.process = spawn(process.execPath, [installation.command, "--lsp", "--stdio"], {
      stdio: ["pipe", "pipe", "inherit"],
      windowsHide: true,
    });
    this.process.on("error", ({ message }) => onEnd(`at its start: ${message}`));
    this.process.on("exit", (code, signal) => onEnd(`with ${signal ?? `exit code ${code}`}`));
    this.connection = createMessageConnection(this.process.stdout!, this.process.stdin!);
    this.connection.listen();
  }

  notify(method: string, params: unknown): void {
    // A write fails only if the process has ended, which `onEnd` reports.
    this.connection.sendNotification(method, params ?? {}).catch(() => {});
  }

  /** The files of every project that is loaded, after all that has been sent. `uri` is a file that is open. */
  async programFiles(uri: string): Promise<string[]> {
    // The API has a pipe of its own. This answer shows that the server has caught up, and has that file's program.
    await this.connection.sendRequest("custom/projectInfo", { textDocument: { uri } });
    const api = await (this.api ??= this.connectApi());
    const snapshot = await (api.getCurrentLanguageServerSnapshot?.() ?? api.updateSnapshot());
    try {
      return (await Promise.all(snapshot.getProjects().map(({ program }) => program.getSourceFileNames()))).flat();
    } finally {
      await snapshot.dispose();
    }
  }

  /** The server ends with its input. A signal might reach only the script that started it. */
  stop(): void {
    this.process.removeAllListeners("exit");
    this.connection.dispose();
    this.process.stdin!.end();
  }

  private async connectApi(): Promise<Api> {
    const { pipe } = await this.connection.sendRequest<{ pipe: string }>("custom/initializeAPISession", {});
    const { API } = await import(pathToFileURL(this.installation.api).href);
    return API.fromLSPConnection({ pipe });
  }
}
