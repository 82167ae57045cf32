import type { Span } from "@demerara/syntax";
import { type CodeInformation, shouldReportDiagnostics, SourceMap } from "@volar/language-core";
import type { Assembly } from "./code.js";

const maps = new WeakMap<Assembly, SourceMap<CodeInformation>>();

export function sourceMapOf(assembly: Assembly): SourceMap<CodeInformation> {
  if (!maps.has(assembly)) maps.set(assembly, new SourceMap(assembly.mappings));
  return maps.get(assembly)!;
}

/** Where TypeScript's diagnostic with `code` on a translation shows in the source. Undefined if it must not show. */
export function sourceSpanOf(assembly: Assembly, { start, end }: Span, code: number): Span | undefined {
  const reports = (data: CodeInformation) => shouldReportDiagnostics(data, "ts", code);
  const [found] = sourceMapOf(assembly).toSourceRange(start, end, true, reports);
  return found && { start: found[0], end: found[1] };
}
