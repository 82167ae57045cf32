import { createLanguageServicePlugin } from "@volar/typescript/lib/quickstart/createLanguageServicePlugin.js";
import type * as ts from "typescript";
import { refineService } from "./editor/service.js";
import { createLanguagePlugin, reconsiderOnEdit } from "./language.js";

const plugin: ts.server.PluginModuleFactory = createLanguageServicePlugin((ts, info) => ({
  languagePlugins: [createLanguagePlugin(ts)],
  setup(language) {
    reconsiderOnEdit(language);
    info.languageService = refineService({ ts, language, mapped: info.languageService });
  },
}));

export = plugin;
