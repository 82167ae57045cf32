import type { PluginObj } from "@babel/core";
import { catalogueError } from "../input-error.js";
import type { Format, SourceKind } from "../project/extensions.js";
import type { Settings } from "../project/project.js";
import { decodeSource } from "./decode-source.js";
import { finish } from "./finish.js";
import { lower, type DataFile, type Output } from "./lower.js";
import type { Survey } from "./survey.js";

export interface Job {
  file: string;
  bytes: Buffer;
  settings: Settings;
  /** Gives the Babel to use. */
  babelRequire: NodeJS.Require;
  /** The oldest version of Node that must run the output. */
  node: string;
  /** The code of an ES module is to be CommonJS all the same. */
  asCommonJs?: boolean;
  plugins?: PluginObj[];
}

export interface Compiled extends Output {
  format: Format;
  dataFiles: DataFile[];
}

/** One source file to JavaScript that Node runs. A fault in the file is an input error. */
export function compile(job: Job): Compiled {
  const { file, settings } = job;
  const source = decodeSource(job.bytes, file);
  const lowered = lower(source, job);
  const format = job.asCommonJs ? "commonjs" : (settings.format ?? formatBySyntax(lowered.survey, settings.kind));
  const start = lowered.survey.topLevelAwait?.loc?.start;
  if (format === "commonjs" && start) throw catalogueError({ file, at: { source, ...start } }, "await-in-commonjs");
  return { ...finish(source, lowered, format, job), format, dataFiles: lowered.dataFiles };
}

function formatBySyntax(survey: Survey, { typescript }: SourceKind): Format {
  // TypeScript that is meant for CommonJS uses `import` beside `__dirname`.
  const needsCommonJs = typescript && survey.commonJsNames && !survey.topLevelAwait;
  return survey.moduleSyntax && !survey.commonJsSyntax && !needsCommonJs ? "module" : "commonjs";
}
