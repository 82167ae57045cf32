import {
  ErrorCodes,
  type InitializeParams,
  LSPErrorCodes,
  type MessageConnection,
  ResponseError,
} from "vscode-languageserver-protocol/node";
import { fileOf } from "./documents/uris.js";
import { Session } from "./session.js";
import { findInstallation } from "./typescript/installation.js";
import { TypeScriptServer } from "./typescript/server.js";

/** The protocol's life cycle, from `initialize` to `exit`. */
export function serve(
  editor: MessageConnection,
  typescriptFolder: string | undefined,
  exit: (code: number) => void,
): void {
  let typescript: TypeScriptServer | undefined;
  let session: Session | undefined;
  let isShutDown = false;

  function end(code: number): void {
    session?.stop();
    typescript?.stop();
    editor.dispose();
    exit(code);
  }

  editor.onRequest("initialize", (params: InitializeParams) => {
    if (session) throw new ResponseError(ErrorCodes.InvalidRequest, "The server is initialized already.");
    const found = findInstallation(typescriptFolder ? [typescriptFolder] : [...rootsOf(params), process.cwd()]);
    if ("problem" in found) throw new ResponseError(LSPErrorCodes.RequestFailed, found.problem, { retry: false });
    typescript = new TypeScriptServer(found, (reason) => {
      if (isShutDown) return;
      // An editor starts a server again if it ends, and sends it the open files.
      console.error(`demerara lsp: TypeScript's server ended ${reason}.`);
      end(1);
    });
    session = new Session(editor, typescript);
    return session.initialize(params);
  });
  editor.onRequest("shutdown", async () => {
    isShutDown = true;
    await session?.idle();
    return null;
  });
  editor.onRequest((method, params, token) => {
    if (!session) throw new ResponseError(ErrorCodes.ServerNotInitialized, "Send `initialize` first.");
    if (isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, "The server is shut down.");
    return session.request(method, params, token);
  });
  editor.onNotification((method, params) => session?.notify(method, params));
  editor.onNotification("exit", () => end(isShutDown ? 0 : 1));
  editor.onClose(() => end(isShutDown ? 0 : 1));
  editor.listen();
}

function rootsOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  const uris = [...(workspaceFolders ?? []).map(({ uri }) => uri), rootUri];
  return [...uris.map((uri) => uri && fileOf(uri)), rootPath].filter((folder) => typeof folder === "string");
}
