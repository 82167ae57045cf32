import type { Language } from "@volar/language-core";
import { createLanguageServicePlugin } from "@volar/typescript/lib/quickstart/createLanguageServicePlugin.js";
import type * as ts from "typescript";
import { createLanguagePlugin, problemsOf } from "./language.js";
import type { TypeScript } from "./reading/carried-tree.js";
import { $ } from "./translation/operations.js";

const plugin: ts.server.PluginModuleFactory = createLanguageServicePlugin((ts, info) => ({
  languagePlugins: [createLanguagePlugin(ts)],
  setup(language) {
    info.languageService = refine(ts, language, info.languageService);
  },
}));

/** Adds Demerara's own errors to a service that Volar has mapped, and hides the translation's global. */
function refine(ts: TypeScript, language: Language<string>, mapped: ts.LanguageService): ts.LanguageService {
  const refined: Partial<ts.LanguageService> = {
    getSyntacticDiagnostics(fileName) {
      const diagnostics = mapped.getSyntacticDiagnostics(fileName);
      return problemsOf(ts, language, fileName) ?? diagnostics;
    },
    getCompletionsAtPosition(...parameters) {
      const completions = mapped.getCompletionsAtPosition(...parameters);
      return completions && { ...completions, entries: completions.entries.filter(({ name }) => name !== $) };
    },
  };
  return new Proxy(mapped, {
    get: (_, method) => Reflect.get(Object.hasOwn(refined, method) ? refined : mapped, method),
  });
}

export = plugin;
