import { definePlugin } from "@demerara/lowering";
import type { Context, DataFile } from "./context.js";
import { lowerDynamicImports } from "./dynamic-imports.js";
import { externalDependencies } from "./external-dependencies.js";
import { hostOf } from "./hosts.js";
import { addJsonAttributes } from "./json-modules.js";
import { lowerStaticImports } from "./static-imports.js";

export = definePlugin("moduleAttributes", ["attributeOutput", "types", "unknownAttributes"], (api, options) => {
  const dependOn = externalDependencies(api);
  return {
    program(file) {
      const dataFiles: DataFile[] = [];
      const context: Context = { api, options, file, host: hostOf(file.caller), dataFiles };
      addJsonAttributes(context);
      lowerDynamicImports(context);
      lowerStaticImports(context);
      if (dataFiles.length === 0) return;
      file.metadata.dataFiles = dataFiles;
      dependOn(dataFiles.flatMap(({ file, output }) => (file && output === "inline" ? [file] : [])));
    },
  };
});
