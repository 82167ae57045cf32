import type { ParserOptions } from "@babel/core";
import preset = require("@demerara/babel-preset");
import { inputError } from "../input-error.js";
import { ownRequire } from "../own-package.js";
import type { Babel } from "../project/babel.js";
import { CALLER } from "../project/preset-options.js";
import type { Settings } from "../project/project.js";
import type { Job } from "./compile.js";
import { jsonImportsPlugin } from "./json-imports.js";
import { emptySurvey, surveyPlugin, type Survey } from "./survey.js";

export interface Output {
  code: string;
  /** Its one source is the user's file, under whatever name. */
  map: object;
}

/** A data file that the compile read or looked for. */
export interface DataFile {
  file?: string;
  output: "inline" | "load" | "standard";
}

export interface Lowered extends Output {
  survey: Survey;
  dataFiles: DataFile[];
}

/**
 * Compiles Demerara's syntax away, and leaves TypeScript and JSX as they are: Babel's presets for those are tied to
 * one major version, so no dependency on them could suit both a project on Babel 7 and one on Babel 8.
 */
export function lower(source: string, { file, settings, babelRequire, asCommonJs, plugins = [] }: Job): Lowered {
  const survey = emptySurvey();
  const flow = !settings.kind.typescript && hasFlowPragma(source);
  const own = [...(settings.kind.typescript ? [jsonImportsPlugin] : []), surveyPlugin(survey), ...plugins];
  try {
    const { code, map, metadata } = (babelRequire("@babel/core") as Babel).transformSync(source, {
      filename: file,
      cwd: settings.configFolder ?? process.cwd(),
      babelrc: false,
      configFile: false,
      browserslistConfigFile: false,
      caller: { ...CALLER, supportsStaticESM: !asCommonJs && settings.format !== "commonjs" },
      presets: [[preset, settings.presetOptions]],
      plugins: own,
      sourceType: settings.format === "module" ? "module" : "unambiguous",
      parserOpts: parserOptions(settings, flow),
      sourceMaps: true,
      inputSourceMap: false as never,
      compact: false,
      highlightCode: false,
    })!;
    const { dataFiles = [] } = metadata as { dataFiles?: DataFile[] };
    return { code: flow ? blankFlowTypes(code!) : code!, map: map!, survey, dataFiles };
  } catch (error) {
    // Babel has put the file's name and a code frame in the message.
    throw inputError((error as Error).message);
  }
}

function hasFlowPragma(source: string): boolean {
  const leadingComments = /^(?:#!.*|\s+|\/\/.*|\/\*[^]*?\*\/)*/.exec(source)![0];
  return /@flow\b/.test(leadingComments);
}

function parserOptions({ kind, format, compilerOptions }: Settings, flow: boolean): ParserOptions {
  const decorators = kind.typescript && compilerOptions.experimentalDecorators ? "decorators-legacy" : "decorators";
  const plugins: ParserOptions["plugins"] = [decorators, "decoratorAutoAccessors"];
  if (kind.jsx) plugins.push("jsx");
  if (kind.typescript) plugins.push("typescript");
  if (flow) plugins.push(["flow", { all: true }]);
  const mayBeCommonJs = format !== "module";
  return { plugins, allowReturnOutsideFunction: mayBeCommonJs, allowNewTargetOutsideFunction: mayBeCommonJs };
}

/** The types become spaces, so the source map still holds. */
function blankFlowTypes(code: string): string {
  const removeTypes = ownRequire("flow-remove-types") as (code: string, options: { all: boolean }) => object;
  return removeTypes(code, { all: true }).toString();
}
