import { type Draft, lowerTree, type LoweredText } from "@demerara/transform";
import { catalogueError, framed, inputError } from "../input-error.js";
import type { Format, SourceKind } from "../project/extensions.js";
import { finish } from "./finish.js";
import type { Job, Output } from "./job.js";
import { type Survey, surveyOf } from "./survey.js";

export interface Compiled extends Output {
  format: Format;
  imports: Survey["imports"];
  /** The data files that the compile read or looked for. */
  dataFiles: LoweredText["dataFiles"];
  /** Each with its place, ready to print. */
  warnings: string[];
}

/** One source file to JavaScript that Node runs. A fault in the file is an input error. */
export function compile(job: Job): Compiled {
  const { file, source, settings } = job;
  const draft = asInput(() => lower(job));
  const survey = asInput(() => surveyOf(draft));
  const format = job.asCommonJs ? "commonjs" : (settings.format ?? formatBySyntax(survey, settings.kind));
  const start = survey.topLevelAwait?.loc?.start;
  if (format === "commonjs" && start) throw catalogueError({ file, at: { source, ...start } }, "await-in-commonjs");

  job.adjust?.(draft, format);
  const lowered = draft.print();
  const warnings = (lowered?.warnings ?? []).map(({ message, loc }) =>
    framed({ file, at: { source, ...loc } }, `warning: ${message}`),
  );
  const output = finish(lowered ?? { code: source, map: undefined }, survey, format, job);
  return { ...output, format, imports: survey.imports, dataFiles: lowered?.dataFiles ?? [], warnings };
}

function lower({ file, source, settings, caller, asCommonJs, resolveAlias }: Job): Draft {
  const { kind, format, compilerOptions, presetOptions, configFolder } = settings;
  const supportsStaticESM = !asCommonJs && format !== "commonjs";
  return lowerTree(source, {
    filename: file,
    cwd: configFolder,
    options: presetOptions,
    caller: { ...caller, supportsStaticESM, resolvesJsonModules: kind.typescript } as Job["caller"],
    sourceType: format === "module" ? "module" : "unambiguous",
    decorators: kind.typescript && compilerOptions.experimentalDecorators ? "legacy" : "standard",
    resolveAlias,
    always: true,
  })!;
}

/** The message has the file's name and a code frame already. */
function asInput<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw inputError((error as Error).message);
  }
}

function formatBySyntax(survey: Survey, { typescript }: SourceKind): Format {
  // TypeScript that is meant for CommonJS uses `import` beside `__dirname`.
  const needsCommonJs = typescript && survey.commonJsNames && !survey.topLevelAwait;
  return survey.moduleSyntax && !survey.commonJsSyntax && !needsCommonJs ? "module" : "commonjs";
}
