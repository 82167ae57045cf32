// VS Code loads this into every project of its TypeScript servers, the one that only formats and outlines included.
import { createRequire } from "node:module";
import path from "node:path";
import type * as ts from "typescript";
import { SILENCES } from "./duties.js";
import { rememberedSetups } from "./setup.js";

/** This file runs as node_modules/NAME/index.js of the packed extension. */
const loadFromFallback = createRequire(path.join(__dirname, "../../fallback/package.json"));

const setupFor = rememberedSetups();

function serviceFor(modules: { typescript: typeof ts }, info: ts.server.PluginCreateInfo): ts.LanguageService {
  const { languageService: standard, project } = info;
  let translating: ts.LanguageService | undefined;
  let checkedVersion: string | undefined;

  /** A project with no config file starts empty, and takes in each such file that is opened. */
  function current(): ts.LanguageService {
    if (translating || checkedVersion === project.getProjectVersion()) return translating ?? standard;
    checkedVersion = project.getProjectVersion();
    const setup = project.getScriptFileNames().map(setupFor).find(Boolean);
    if (!setup) return standard;
    const plugin: ts.server.PluginModuleFactory = loadFromFallback(setup.plugin ?? "@demerara/typescript-plugin");
    // It has read the earlier files without the plugin.
    standard.cleanupSemanticCache();
    return (translating = plugin(modules).create({ ...info }));
  }

  return new Proxy(standard, {
    get(_, name) {
      const method = Reflect.get(current(), name);
      if (!translating || !Object.hasOwn(SILENCES, name)) return method;
      return (fileName: string, ...rest: unknown[]) =>
        setupFor(fileName)?.server ? SILENCES[name as string] : method(fileName, ...rest);
    },
  });
}

const factory: ts.server.PluginModuleFactory = (modules) => ({ create: (info) => serviceFor(modules, info) });

export = factory;
