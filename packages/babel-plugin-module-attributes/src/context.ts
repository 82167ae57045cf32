import type { BabelApi, LoweredFile, Options } from "@demerara/lowering";
import type { Host, Output } from "./hosts.js";

export type AttributeOptions = Pick<Options, "attributeOutput" | "types" | "unknownAttributes">;

/** An entry of Babel's `metadata.dataFiles`. */
export interface DataFile {
  specifier: string;
  type: string;
  /** Absolute, and not always there. It is missing where the host is left to find the file. */
  file: string | undefined;
  output: Output;
}

/** All that lowering one file needs. */
export interface Context {
  api: BabelApi;
  options: AttributeOptions;
  file: LoweredFile;
  host: Host;
  dataFiles: DataFile[];
}
