import { SourceMap, type SourceMapPayload, type SourceMapping } from "node:module";
import { errorAt } from "../input-error.js";
import { ownRequire } from "../own-package.js";
import type { Format } from "../project/extensions.js";
import { type Refusal, runEsbuild } from "./esbuild.js";
import type { Job, Output } from "./job.js";
import { jsxFlags } from "./jsx-flags.js";
import { moduleSurroundings } from "./module-surroundings.js";
import type { Survey } from "./survey.js";

/** Does what is left, if anything is: types, JSX, decorators, and `import` or `export` in CommonJS. */
export function finish(lowered: Output, survey: Survey, format: Format, job: Job): Output {
  const { file, source, settings } = job;
  const { kind, compilerOptions } = settings;
  const input = { code: survey.flow ? blankFlowTypes(lowered.code) : lowered.code, map: lowered.map };
  const converts = format === "commonjs" && survey.moduleSyntax;
  if (!kind.typescript && !survey.jsx && !survey.decorators && !converts) return input;

  const flags = {
    loader: kind.typescript ? (kind.jsx ? "tsx" : "ts") : "jsx",
    format: format === "commonjs" && "cjs",
    platform: "node",
    target: `node${job.node}`,
    // No compiler can lower these, so they are for Node to take or refuse.
    "supported:import-source": "true",
    "supported:import-defer": "true",
    // esbuild renames a binding that shadows another, which would show in a function's `name`.
    "keep-names": survey.shadowingName,
    "tsconfig-raw": JSON.stringify({ compilerOptions: kind.typescript ? semanticOptions(compilerOptions) : {} }),
    ...jsxFlags(source, compilerOptions, survey),
    ...(converts && moduleSurroundings(survey)),
  };
  const result = runEsbuild(input, flags, file);
  if ("code" in result) return result;
  throw errorAt({ file, at: { source, ...placeInSource(result, input.map) } }, result.message);
}

/** The types become spaces, so the source map still holds. */
function blankFlowTypes(code: string): string {
  const removeTypes = ownRequire("flow-remove-types") as (code: string, options: { all: boolean }) => object;
  return removeTypes(code, { all: true }).toString();
}

/** The options that change what TypeScript means, without those for JSX, which are decided apart. */
function semanticOptions(options: Job["settings"]["compilerOptions"]): object {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !/^(jsx|paths$)/.test(name)));
}

function placeInSource({ line, column }: Refusal, map: Output["map"]): { line: number; column: number } {
  if (!map) return { line, column };
  const origin: Partial<SourceMapping> = new SourceMap(map as SourceMapPayload).findEntry(line - 1, column);
  return { line: (origin.originalLine ?? 0) + 1, column: origin.originalColumn ?? 0 };
}
