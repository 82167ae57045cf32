import type { BabelApi, LoweredFile } from "@demerara/lowering";
import type { Modules } from "./modules.js";

/** All that lowering one file needs. */
export interface Context {
  api: BabelApi;
  file: LoweredFile;
  modules: Modules;
  /** The option `globals`. */
  hasGlobals: boolean;
}
