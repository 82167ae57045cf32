import { isComponent } from "../components/outline.js";
import { SOURCE_NAME } from "../source/script.js";

/** With these, Vite gives a file's text or address, and not its code. */
const NOT_AS_CODE = /[?&](?:raw|url|worker|sharedworker)(?:&|$)/;

/** The file of a module that is source code. A script inside a page has its extension in the query. */
export function sourceFile(id: string): string | undefined {
  if (id.startsWith("\0") || NOT_AS_CODE.test(id)) return undefined;
  const file = withoutQuery(id);
  // The parts of a component have ids of their own, but were lowered with the whole.
  if (isComponent(file)) return /[?&](?:vue|svelte)\b/.test(id) ? undefined : file;
  return [file, id].find((name) => SOURCE_NAME.test(name));
}

export function withoutQuery(id: string): string {
  return id.replace(/\?.*/s, "");
}
