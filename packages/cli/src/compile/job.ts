import type { TransformCaller } from "@babel/core";
import type { Draft } from "@demerara/transform";
import type { Format } from "../project/extensions.js";
import type { Settings } from "../project/project.js";

/** One file to compile. */
export interface Job {
  file: string;
  source: string;
  settings: Settings;
  /** The oldest version of Node that must run the output. */
  node: string;
  /** Its name tells the lowering who reads data files. */
  caller: TransformCaller;
  /** The code of an ES module is to be CommonJS all the same. */
  asCommonJs?: boolean;
  resolveAlias?(specifier: string): string | undefined;
  /** The command's own changes to the lowered tree. */
  adjust?(draft: Draft, format: Format): void;
}

export interface Output {
  code: string;
  /** Its one source is the user's file, under whatever name. There is none where nothing has moved. */
  map: object | undefined;
}
