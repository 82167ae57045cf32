import type * as ts from "typescript";
import type { TypeScript } from "../../typescript.js";
import { isPretty } from "../pretty.js";

/** Prints diagnostics that `tsc` itself does not. */
export function report(ts: TypeScript, diagnostics: readonly ts.Diagnostic[], options: ts.CompilerOptions): void {
  const { sys } = ts;
  const host = { ...sys, getCanonicalFileName: (name: string) => name, getNewLine: () => sys.newLine };
  const pretty = isPretty(options as { pretty?: boolean });
  for (const one of diagnostics) {
    sys.write(
      pretty ? ts.formatDiagnosticsWithColorAndContext([one], host) + sys.newLine : ts.formatDiagnostic(one, host),
    );
  }
}
