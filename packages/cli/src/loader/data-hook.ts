import { fileURLToPath } from "node:url";
import { DATA_TYPES } from "@demerara/helpers/data/reading";
import { markAsInputError } from "../input-error.js";
import { ownRequire } from "../own-package.js";
import { type DataContent, readContent } from "./data-content.js";
import { bytesOf, type Context, type Loaded, type Next, type Steps } from "./hooks.js";

/** Loads an import that has a `type`. What Demerara does not know, and what Node must refuse, goes down the chain. */
export function* loadData(url: string, context: Context, next: Next<Loaded>): Steps<Loaded> {
  const { type: given, ...others } = context.importAttributes!;
  const type = DATA_TYPES.find((known) => known === given);
  const file = url.startsWith("file:") ? fileURLToPath(url) : undefined;
  if (!type || Object.keys(others).length > 0) return yield next(url, context);
  if (!file) {
    const bytes = type === "json" ? undefined : bytesInUrl(url);
    return bytes ? moduleOf(readContent(url, type, bytes)) : yield next(url, context);
  }
  if (type !== "json" || !/\.(json|[cm]?js)$/.test(file)) return moduleOf(readContent(file, type));

  // Node knows this import, so the program's hooks may expect to see it.
  let loaded: Loaded;
  try {
    loaded = yield next(url, context);
  } catch (error) {
    throw markAsInputError(error);
  }
  const isReplaced = loaded.format !== "json" && file.endsWith(".json");
  if (isReplaced) return loaded;
  const content = readContent(file, type, bytesOf(loaded));
  return moduleOf({ ...content, isRequirable: content.isRequirable && !/[?#]/.test(url) });
}

function bytesInUrl(url: string): Buffer | undefined {
  const [, base64, body] = /^data:[^,]*?(;base64)?,([^#]*)/i.exec(url) ?? [];
  if (body === undefined) return undefined;
  const binary = body.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(binary, base64 ? "base64" : "latin1");
}

/** The value is made on the program's thread, where the other routes to the same instance are. */
function moduleOf(content: DataContent): Loaded {
  const values = JSON.stringify(ownRequire.resolve("./loader/data-values.js"));
  const source = [
    `const { dataModule } = process.getBuiltinModule("node:module").createRequire(${values})(${values});`,
    `export default dataModule(${JSON.stringify(content)}).default;`,
    "//# sourceURL=demerara:data",
  ];
  return { format: "module", source: source.join("\n"), shortCircuit: true };
}
