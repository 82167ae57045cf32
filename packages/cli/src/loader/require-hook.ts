import Module from "node:module";
import { isHelper } from "../helpers-package.js";
import { ownRequire } from "../own-package.js";
import { findImport } from "../project/find-import.js";
import type { OtherThread } from "./other-thread.js";
import type { Sources } from "./sources.js";

interface CommonJsModule {
  id: string;
  filename: string | null;
  _compile(code: string, file: string, format: string): void;
}

/** Before Node 22.15, these are the only way into `require`. */
interface CommonJsLoader {
  _extensions: { ".js"(module: CommonJsModule, file: string): void };
  _resolveFilename(
    specifier: string,
    parent?: CommonJsModule,
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
}

/** Import hooks that are on another thread never see the imports of an ES module that is required. */
export function hookRequire(sources: Sources, importThread?: OtherThread): void {
  const loader = Module as unknown as CommonJsLoader;

  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = function (specifier, parent, isMain, options) {
    const importer = parent?.filename;
    if (importer && !options?.paths && sources.includes(importer)) {
      if (isHelper(specifier)) return ownRequire.resolve(specifier);
      specifier = findImport({ specifier, importer, style: "require" }, sources.project)?.file ?? specifier;
    }
    return resolveFilename.call(this, specifier, parent, isMain, options);
  };

  // Node sends every extension that it does not know here too.
  const loadJavaScript = loader._extensions[".js"];
  loader._extensions[".js"] = function (module, file) {
    if (!sources.includes(file)) return loadJavaScript.call(this, module, file);
    let runnable = sources.load(file);
    // Node hands the entry, whose id is ".", on to `import`.
    if (runnable.format === "module" && module.id !== "." && importThread?.take(file)) {
      runnable = sources.load(file, { asCommonJs: true });
    }
    module._compile(runnable.code, file, runnable.format);
  };
}
