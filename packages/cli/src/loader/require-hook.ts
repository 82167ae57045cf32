import Module from "node:module";
import { orNothing } from "../input-error.js";
import { sourceKind } from "../project/extensions.js";
import { findImport } from "../project/find-import.js";
import type { OtherThread } from "./other-thread.js";
import { findOwnHelper } from "./own-helpers.js";
import type { Runnable } from "./runnables.js";
import type { Sources } from "./sources.js";
import { isStandardGraph } from "./standard-graph.js";

interface CommonJsModule {
  id: string;
  filename: string | null;
  _compile(code: string, file: string, format?: string): unknown;
}

/** The only ways into `require` that every version of Node has. */
interface CommonJsLoader {
  _extensions: { ".js"(module: CommonJsModule, file: string): void };
  _resolveFilename(
    specifier: string,
    parent?: CommonJsModule,
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
}

const loader = Module as unknown as CommonJsLoader;

/** `importThread` is given where import hooks never hear of the imports of an ES module that is required. */
export function hookRequire(sources: Sources, importThread?: OtherThread): void {
  hookResolution(sources);

  function runnableOf(module: CommonJsModule, file: string, source: string): Runnable {
    const runnable = sources.load(file, source);
    if (runnable.format === "commonjs") return sources.announce(file, runnable);
    // Node hands the entry, whose id is ".", on to `import`.
    if (module.id === ".") return runnable;
    if (!importThread || isStandardGraph(file, sources)) return sources.announce(file, runnable);
    return importThread.take(file)
      ? sources.announce(file, sources.load(file, source, { asCommonJs: true }))
      : runnable;
  }

  // Node sends every extension that it does not know here too. It reads the file itself, through the program's hooks.
  const loadJavaScript = loader._extensions[".js"];
  loader._extensions[".js"] = function (module, file) {
    if (!sources.includes(file)) return loadJavaScript.call(this, module, file);
    const own = Object.getOwnPropertyDescriptor(module, "_compile");
    module._compile = (source, name, format) => {
      if (own) Object.defineProperty(module, "_compile", own);
      else Reflect.deleteProperty(module, "_compile");
      const runnable = runnableOf(module, file, source);
      if (runnable.code === undefined) return module._compile(source, name, format ?? runnable.format);
      return module._compile(runnable.code, name, runnable.format);
    };
    return loadJavaScript.call(this, module, file);
  };
}

/** As for `import`: from JavaScript, Node's own answer comes first. */
function hookResolution(sources: Sources): void {
  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = function (specifier, parent, isMain, options) {
    const byNode = (request: string): string => resolveFilename.call(this, request, parent, isMain, options);
    const importer = parent?.filename;
    if (!importer || options?.paths || !sources.includes(importer)) return byNode(specifier);
    const helper = findOwnHelper(specifier, "require");
    if (helper) return helper;

    const ownAnswer = (): string | undefined => {
      const found = findImport({ specifier, importer, style: "require", wants: "code" }, sources.project);
      return found?.isExact ? undefined : found?.file;
    };
    if (sourceKind(importer)?.typescript) return byNode(ownAnswer() ?? specifier);
    // Asked twice, Node throws from its own code, and shows no line of ours.
    return orNothing(() => byNode(specifier)) ?? byNode(orNothing(ownAnswer) ?? specifier);
  };
}
