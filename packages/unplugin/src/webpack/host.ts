import type { NormalModule } from "webpack";
import { describeWarning, type Host, type Resolution } from "../source/host.js";
import { dataRequests } from "./data-requests.js";
import { isExternal } from "./externals.js";
import type { Loader } from "./load.js";

export function loaderHost(loader: Loader): Host {
  const isWebpack = loader._compiler?.webpack && !("rspackVersion" in loader._compiler.webpack);
  return {
    root: loader.rootContext,
    resolve: (specifier) => (isWebpack && loader._compilation?.params ? askFactory : askResolver)(loader, specifier),
    ...dataRequests(loader),
    watchFolder: (folder) => loader.addContextDependency(folder),
    watch: (file) => loader.addDependency(file),
    warn(warning) {
      const error = new Error(describeWarning(loader.resourcePath, warning));
      loader.emitWarning(Object.assign(error, { hideStack: true, stack: "" }));
    },
  };
}

/** Only webpack's module factory knows of all externals, those that plugins add among them. */
function askFactory(loader: Loader, specifier: string): Promise<Resolution> {
  const { webpack } = loader._compiler!;
  const dependency = new webpack.dependencies.ModuleDependency(specifier);
  Object.defineProperty(dependency, "category", { value: "esm" });
  const contextInfo = {
    issuer: loader.resourcePath,
    issuerLayer: loader._module!.layer,
    compiler: loader._compiler!.name,
  };
  const request = {
    context: loader.context,
    contextInfo,
    resolveOptions: loader._module!.resolveOptions,
    dependencies: [dependency],
  };

  return new Promise((settle) => {
    loader._compilation!.params.normalModuleFactory.create(request, (error, result) => {
      for (const file of result?.fileDependencies ?? []) loader.addDependency(file);
      for (const file of result?.missingDependencies ?? []) loader.addMissingDependency(file);
      const file = (result?.module as Partial<NormalModule> | undefined)?.resourceResolveData?.path;
      settle(error ? "missing" : file ? { file } : "external");
    });
  });
}

async function askResolver(loader: Loader, specifier: string): Promise<Resolution> {
  if (await isExternal(loader._compiler?.options.externals, specifier, loader)) return "external";
  try {
    const found = await loader.getResolve({ dependencyType: "esm" })(loader.context, specifier);
    // An alias may turn a module off. A NUL escapes a `#` or `?` that is part of the path.
    return found ? { file: found.replace(/(?<!\0)[?].*/s, "").replaceAll("\0", "") } : "external";
  } catch {
    return "missing";
  }
}
