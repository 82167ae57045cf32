import { definePlugin } from "@demerara/lowering";
import type { Context } from "./context.js";
import { lowerExpressions } from "./expressions.js";
import { Modules } from "./modules.js";
import { lowerStaticImports } from "./static-imports.js";

export = definePlugin("builtinModules", ["modules", "globals"], (api, options, configFolder) => ({
  program(file) {
    // A tree that was parsed earlier may come without its text.
    if (file.source && !/["'`](?:js|std):|BuiltInModule/.test(file.source)) return;
    const modules = new Modules(options.modules, configFolder, file.filename);
    const context: Context = { api, file, modules, hasGlobals: options.globals };
    lowerExpressions(context);
    lowerStaticImports(context);
  },
}));
