import type { BabelFile, ConfigAPI, NodePath, PluginItem, PluginObj, TransformCaller, types as t } from "@babel/core";
import { argumentsOf, type BabelApi, isDynamicImport } from "@demerara/lowering";
import { CommonJsModule } from "./common-js-module.js";

/** Public on Babel's `File`, but missing from its types. */
type File = BabelFile & Pick<Map<string, string>, "set"> & { addHelper(name: string): t.Expression };

/** The plugins that the caller needs beside Demerara's own: none, unless it is a Jest that runs only CommonJS. */
export function pluginsForJest(api: ConfigAPI): PluginItem[] {
  return api.caller(isCommonJsJest) ? [[jestModules, { isStandIn: true }]] : [];
}

function isCommonJsJest(caller: TransformCaller | undefined): boolean {
  return caller?.name === "babel-jest" && caller.supportsStaticESM === false;
}

/**
 * Turns ES modules into CommonJS for Jest, unless the project has a transform for that. The preset cannot depend on
 * Babel's own, nor on its helper: each release of them has one major version of Babel as its peer.
 */
function jestModules(api: BabelApi): PluginObj {
  const hasImportCalls = api.caller((caller) => caller?.supportsDynamicImport === true);

  function lowerImportCall(path: NodePath, file: File): void {
    if (!isDynamicImport(path.node) || hasImportCalls || hasOtherTransform(file)) return;
    for (let scope = path.scope; scope; scope = scope.parent) scope.rename("require");
    const { specifier, options } = argumentsOf(path.node);
    const load = api.template.expression.ast`
      async (specifier) => ${file.addHelper("interopRequireWildcard")}(require(await "".concat(specifier)))
    `;
    path.replaceWith(api.types.callExpression(load, options ? [specifier, options] : [specifier]));
  }

  return {
    // Other plugins, Demerara's and Babel's, tell by this name and the flag below that the output is CommonJS.
    name: "transform-modules-commonjs",
    pre(file) {
      if (!hasOtherTransform(file)) (file as File).set("@babel/plugin-transform-modules-*", "commonjs");
    },
    visitor: {
      CallExpression: (path, { file }) => lowerImportCall(path, file as File),
      ImportExpression: (path, { file }) => lowerImportCall(path, file as File),
      Program: {
        // By now TypeScript has dropped its imports and JSX has added its own. Jest hoists its mocks later still.
        exit(program, { file }) {
          if (hasOtherTransform(file)) return;
          // From here on, a plugin that needs a module requires it, and TypeScript's adds no `export {}`.
          program.node.sourceType = "script";
          if (!program.node.body.some((statement) => api.types.isImportOrExportDeclaration(statement))) return;
          new CommonJsModule(program, api, (name) => (file as File).addHelper(name)).convert();
        },
      },
    },
  };
}

function hasOtherTransform({ opts }: BabelFile): boolean {
  const plugins = opts.plugins as Array<{ key?: string; options?: { isStandIn?: boolean } }>;
  return plugins.some(({ key, options }) => key?.startsWith("transform-modules-") && !options?.isStandIn);
}
