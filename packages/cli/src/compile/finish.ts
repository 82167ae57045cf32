import { SourceMap, type SourceMapPayload, type SourceMapping } from "node:module";
import type { TransformFailure, TsconfigRaw } from "esbuild";
import { errorAt } from "../input-error.js";
import { ownRequire } from "../own-package.js";
import type { Format } from "../project/extensions.js";
import { inlineSourceMap } from "../source-map-comment.js";
import type { Job } from "./compile.js";
import { jsxOptions } from "./jsx-options.js";
import type { Lowered, Output } from "./lower.js";
import { moduleSurroundings } from "./module-surroundings.js";

/** Has esbuild do what is left, if anything is: TypeScript, JSX, decorators, and `import` or `export` in CommonJS. */
export function finish(source: string, lowered: Lowered, format: Format, job: Job): Output {
  const { code, map, survey } = lowered;
  const { kind, compilerOptions } = job.settings;
  const converts = format === "commonjs" && survey.moduleSyntax;
  if (!kind.typescript && !survey.jsx && !survey.decorators && !converts) return { code, map };

  const { transformSync } = ownRequire("esbuild") as typeof import("esbuild");
  try {
    const result = transformSync(code + inlineSourceMap(map), {
      loader: kind.typescript ? (kind.jsx ? "tsx" : "ts") : "jsx",
      format: format === "commonjs" ? "cjs" : undefined,
      platform: "node",
      target: `node${job.node}`,
      charset: "utf8",
      sourcemap: "external",
      logLevel: "silent",
      // esbuild renames a binding that shadows another, which would show in a function's `name`.
      keepNames: survey.shadowingName,
      tsconfigRaw: { compilerOptions: kind.typescript ? semanticOptions(compilerOptions) : {} } as TsconfigRaw,
      ...jsxOptions(source, compilerOptions, survey),
      ...(converts && moduleSurroundings(survey)),
    });
    return { code: result.code, map: JSON.parse(result.map) };
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    if (!first?.location) throw error;
    const { line, column } = first.location;
    const origin: Partial<SourceMapping> = new SourceMap(map as SourceMapPayload).findEntry(line - 1, column);
    const at = { source, line: (origin.originalLine ?? 0) + 1, column: origin.originalColumn ?? 0 };
    throw errorAt({ file: job.file, at }, first.text);
  }
}

/** The options that change what TypeScript means, without those for JSX, which are decided apart. */
function semanticOptions(options: Job["settings"]["compilerOptions"]): object {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !name.startsWith("jsx")));
}
