import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import * as vscode from "vscode";
import { Client, LANGUAGES } from "./client.js";
import { rememberedSetups, type Server, setupOf } from "./setup.js";

/** Each package manager writes one of these at the end of an install. */
const INSTALLS =
  "**/{package-lock.json,pnpm-lock.yaml,yarn.lock,bun.lock,.package-lock.json,.modules.yaml,.yarn-state.yml,.yarn-integrity}";

/** Runs a language server for each install of TypeScript 7 that an open file uses. */
class Servers {
  private readonly clients = new Map<string, Client>();
  private setupFor = rememberedSetups();
  private output: vscode.LogOutputChannel | undefined;

  serve(document: vscode.TextDocument): void {
    const server = isScript(document) ? this.setupFor(document.fileName)?.server : undefined;
    if (!server || this.clients.has(keyOf(server))) return;
    const serves = (file: string) => isDeepStrictEqual(this.setupFor(file)?.server, server);
    const client = new Client(
      server,
      serves,
      (this.output ??= vscode.window.createOutputChannel("Demerara", { log: true })),
    );
    this.clients.set(keyOf(server), client);
    // The client tells the user why it could not start.
    client.start().catch(() => {});
  }

  /** An install may bring Demerara, take it away, or change the version of TypeScript. */
  async restartIfOutdated(): Promise<void> {
    const files = vscode.workspace.textDocuments.filter(isScript).map(({ fileName }) => fileName);
    if (files.some((file) => !isDeepStrictEqual(this.setupFor(file), setupOf(path.dirname(file)))))
      await this.restart();
  }

  async restart(): Promise<void> {
    const stopped = this.stop();
    this.setupFor = rememberedSetups();
    await stopped;
    vscode.workspace.textDocuments.forEach((document) => this.serve(document));
    await vscode.commands.executeCommand("typescript.restartTsServer");
  }

  async stop(): Promise<void> {
    const clients = [...this.clients.values()];
    this.clients.clear();
    await Promise.allSettled(clients.map((client) => client.dispose()));
  }
}

const servers = new Servers();

export function activate({ subscriptions }: vscode.ExtensionContext): void {
  const installs = vscode.workspace.createFileSystemWatcher(INSTALLS);
  const check = () => void servers.restartIfOutdated();
  subscriptions.push(
    installs,
    installs.onDidCreate(check),
    installs.onDidChange(check),
    // A user's settings may keep node_modules from being watched.
    vscode.window.onDidChangeActiveTextEditor(check),
    vscode.workspace.onDidOpenTextDocument((document) => servers.serve(document)),
    vscode.commands.registerCommand("demerara.restart", () => servers.restart()),
  );
  vscode.workspace.textDocuments.forEach((document) => servers.serve(document));
}

export function deactivate(): Promise<void> {
  return servers.stop();
}

function isScript({ uri, languageId }: vscode.TextDocument): boolean {
  return uri.scheme === "file" && LANGUAGES.includes(languageId);
}

function keyOf({ module, typescript }: Server): string {
  return module + path.delimiter + typescript;
}
