import { URI } from "vscode-uri";

/** Undefined for what is not on disk, such as a file that was never saved. */
export function fileOf(uri: string): string | undefined {
  const parsed = URI.parse(uri);
  return parsed.scheme === "file" ? parsed.fsPath : undefined;
}

export function uriOf(file: string): string {
  return URI.file(file).toString();
}

/** The editor and TypeScript may escape one URI in two ways. */
export function normalized(uri: string): string {
  return URI.parse(uri).toString();
}
