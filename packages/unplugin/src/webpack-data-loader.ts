import type { Options } from "@demerara/lowering";
import type { LoaderContext } from "webpack";
import { dataModule } from "./data-module.js";

/** Makes a module of a data file. The request's query is the type. */
export = function dataLoader(this: LoaderContext<Options>): string {
  try {
    const type = decodeURIComponent(this.resourceQuery.slice(1));
    return dataModule(this.resourcePath, type, this.getOptions(), this.rootContext);
  } catch (error) {
    throw Object.assign(error as Error, { hideStack: true, stack: "" });
  }
};
