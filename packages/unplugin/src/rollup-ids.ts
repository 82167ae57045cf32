import { SOURCE_NAME } from "./source-files.js";

/** The file of a module that is source code. A script inside a page or a component has its extension in the query. */
export function sourceFile(id: string): string | undefined {
  if (id.startsWith("\0")) return undefined;
  return [withoutQuery(id), id].find((name) => SOURCE_NAME.test(name));
}

export function withoutQuery(id: string): string {
  return id.replace(/\?.*/s, "");
}
