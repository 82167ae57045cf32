import type { Options } from "@demerara/lowering";
import type { LoaderContext } from "webpack";
import { dataModule } from "./data-module.js";

/** Makes a module of a data file. The request's query is the type. */
export = function dataLoader(this: LoaderContext<Options>): string {
  try {
    return dataModule(this.resourcePath, decodeURIComponent(this.resourceQuery.slice(1)), this.getOptions());
  } catch (error) {
    throw Object.assign(error as Error, { hideStack: true, stack: "" });
  }
};
