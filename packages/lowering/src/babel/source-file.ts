import type { BabelFile } from "@babel/core";
import type { Placed } from "../contract.js";
import type { SourceFile } from "../source-file.js";
import type { LoadedPlugin } from "./other-parsers.js";

/** Babel's file, as the lowering takes it. */
export function sourceFileOf(file: BabelFile, constructStarts: readonly number[] | undefined): SourceFile {
  const { opts, path } = file;
  const hub = file.hub as { buildError(node: Placed, message: string, type: ErrorConstructor): Error };
  return {
    source: file.code ?? "",
    filename: opts.filename ?? undefined,
    cwd: opts.cwd!,
    caller: opts.caller ?? undefined,
    program: file.ast.program,
    metadata: file.metadata as Record<string, unknown>,
    parserOptions: { plugins: opts.parserOpts?.plugins, sourceType: opts.sourceType ?? undefined },
    constructStarts,
    isConverted: (opts.plugins as LoadedPlugin[]).some(({ key }) => key === "transform-modules-commonjs"),
    isCrawled: true,
    crawl(isStale) {
      if (isStale) path.scope.crawl();
      return path;
    },
    frame: (at, message) => hub.buildError(at, message, SyntaxError),
  };
}
