import type { TransformOptions } from "@babel/core";
import type { Options } from "@demerara/lowering";
import type { LoaderContext, LoaderDefinitionFunction, NormalModule } from "webpack";
import { NAME } from "./entry.js";
import type { Host, Resolution } from "./host.js";
import { lowerSource } from "./lower-source.js";

type Loader = LoaderContext<Options>;

const sourceLoader: LoaderDefinitionFunction<Options> = function (source, map) {
  // A script that a rule makes an asset is not code.
  if (!this._module?.type.startsWith("javascript/")) return this.callback(null, source, map);
  const done = this.async();
  const inputMap = (typeof map === "string" ? JSON.parse(map) : map) as TransformOptions["inputSourceMap"];
  lowerSource(source, this.resourcePath, this.getOptions(), hostOf(this), inputMap).then(
    (lowered) => done(null, lowered?.code ?? source, lowered?.map ?? map),
    (error: Error) => done(Object.assign(error, { hideStack: true, stack: "" })),
  );
};

/** A data file's request names its loader, as a TypeScript loader that runs next may drop attributes. */
function hostOf(loader: Loader): Host {
  const near = (file: string): string => loader.utils.contextify(loader.context, file);
  const onlyDataLoader = `!!${near(require.resolve("./webpack-data-loader.js"))}??${NAME}!`;
  return {
    bundler: "webpack",
    root: loader.rootContext,
    resolve: (specifier) => resolve(loader, specifier),
    specifierOf: (file, type) => `${onlyDataLoader}${escape(near(file))}?${encodeURIComponent(type)}`,
    templateOf: ([first, ...rest], type) => [
      onlyDataLoader + first,
      ...rest.with(-1, `${rest.at(-1)}?${encodeURIComponent(type)}`),
    ],
    watch: (file) => loader.addDependency(file),
  };
}

/** Asks the module factory rather than the resolver, because only the factory knows of externals. */
function resolve(loader: Loader, specifier: string): Promise<Resolution> {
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

/** In a request, these characters would end the path. */
function escape(path: string): string {
  return path.replace(/[#?]/g, "\0$&");
}

export = sourceLoader;
