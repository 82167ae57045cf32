// What data imports call under the loader, on the program's thread.
import Module, { createRequire } from "node:module";
import path from "node:path";
import { inlineModule } from "@demerara/helpers/data";
import { type DataType, instanceOf } from "@demerara/helpers/data/reading";
import { realPath } from "../file-system.js";
import { markAsInputError } from "../input-error.js";
import { ownRequire } from "../own-package.js";
import { findImport, isRelative } from "../project/find-import.js";
import { Project } from "../project/project.js";
import { type DataContent, readContent } from "./data-content.js";

type DataModule = ReturnType<typeof instanceOf>;

const project = new Project();
const required = new Map<string, DataModule>();

/** The one instance of a data file. As in Node, a `.json` file has the same value for `import` and for `require`. */
export function dataModule({ name, type, key, text, isRequirable }: DataContent): DataModule {
  const cached = isRequirable ? ownRequire.cache[name] : undefined;
  if (cached?.loaded) return instanceOf(key, () => cached.exports);
  const instance = asInput(() => inlineModule(key, type, text, name));
  if (isRequirable) {
    ownRequire.cache[name] = Object.assign(new Module(name), {
      filename: name,
      exports: instance.default,
      loaded: true,
    });
  }
  return instance;
}

/** A static import of data, in a file that runs as CommonJS. */
export function requireData(specifier: string, type: DataType, importer: string): DataModule {
  const file = realPath(asInput(() => findData(specifier, importer)));
  if (process.env.WATCH_REPORT_DEPENDENCIES) process.send?.({ "watch:require": [file] });
  const id = `${type} ${file}`;
  if (!required.has(id)) required.set(id, dataModule(readContent(file, type)));
  return required.get(id)!;
}

function findData(specifier: string, importer: string): string {
  const found = findImport({ specifier, importer, style: "require", wants: "data" }, project);
  if (found) return found.file;
  return isRelative(specifier)
    ? path.resolve(path.dirname(importer), specifier)
    : createRequire(importer).resolve(specifier);
}

function asInput<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw markAsInputError(error);
  }
}
