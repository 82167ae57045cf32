import { fileURLToPath, pathToFileURL } from "node:url";
import { readFile } from "../file-system.js";
import { ownRequire } from "../own-package.js";
import type { Format } from "../project/extensions.js";
import { bytesOf, type Context, type Hook, isRequire, type Loaded, type Next, type Steps } from "./hooks.js";
import type { OtherThread } from "./other-thread.js";
import type { Sources } from "./sources.js";

const facades = () => ownRequire("./loader/facades.js") as typeof import("./facades.js");
const data = () => ownRequire("./loader/data-hook.js") as typeof import("./data-hook.js");

/** Compiles what the rest of the chain loads. Where there is nothing to compile, the chain's answer stands. */
export function loadHook(sources: Sources, requireThread?: OtherThread): Hook<Loaded> {
  function* loadSource(file: string, url: string, context: Context, next: Next<Loaded>): Steps<Loaded> {
    const onDisk = readFile(file);
    // Left to guess, Node would refuse the extension, or parse what is not yet JavaScript.
    const loaded = yield next(url, { ...context, format: context.format ?? sources.likelyFormat(file, onDisk) });
    const format = formatOf(loaded);
    const bytes = bytesOf(loaded) ?? onDisk;
    if (!format || !bytes) return loaded;

    // Another hook that wrote the source, such as a mock's, has chosen its format too.
    if (!onDisk?.equals(bytes)) {
      const { code } = sources.announce(file, sources.load(file, bytes, { format }));
      return code === undefined ? loaded : { ...loaded, format, source: code };
    }

    const runnable = sources.load(file, bytes);
    if (runnable.format === "commonjs") return asCommonJs(file, url, loaded);
    // With a `?query`, it is a module of its own, which `require` cannot reach.
    if (url === pathToFileURL(file).href && requireThread?.take(file) === false) {
      return { ...loaded, format: "module", source: facades().requiredModuleFacade(file, sources) };
    }
    return { ...loaded, format: "module", source: sources.announce(file, runnable).code ?? bytes };
  }

  function asCommonJs(file: string, url: string, loaded: Loaded): Loaded {
    const isEntry = url === sources.entry;
    // `mock.module` asks only for the format, and gives its mock the same.
    const isForMock = url.includes("node-test-mock=");
    if (isEntry || (!isForMock && facades().hasCompiledExports(file, sources))) {
      return { ...loaded, format: "module", source: facades().commonJsFacade(file, sources, isEntry) };
    }
    return loaded.format === "commonjs" ? loaded : { ...loaded, format: "commonjs", source: null };
  }

  return function* (url, context, next) {
    if (isRequire(context)) return yield next(url, context);
    if (context.importAttributes?.type !== undefined) return yield* data().loadData(url, context, next);
    const file = url.startsWith("file:") ? fileURLToPath(url) : undefined;
    return file && sources.includes(file) ? yield* loadSource(file, url, context, next) : yield next(url, context);
  };
}

function formatOf({ format }: Loaded): Format | undefined {
  return /^(module|commonjs)(?:-typescript)?$/.exec(format ?? "")?.[1] as Format | undefined;
}
