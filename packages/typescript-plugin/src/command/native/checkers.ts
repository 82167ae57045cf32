import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import type { Diagnostic, NativeConfig, Program } from "./api.js";
import type { Loaded, Session } from "./session.js";

/** As `tsc` has by default. */
const MOST_CHECKERS = 4;
const FEWEST_FILES_EACH = 10;

const USING = /\busing\s+[\w$]+\s*(?:[=:]|of\b)/;

/** `tsc` checks with several threads, but the API has one for each program. So copies of a program share the files. */
export class Checkers {
  private constructor(
    private readonly programs: Program[],
    private readonly files: readonly string[],
    private readonly mayLackGlobals: boolean,
  ) {}

  static async start(session: Session, config: NativeConfig, { program, files }: Loaded): Promise<Checkers> {
    const { checkers, singleThreaded } = config.options as { checkers?: number; singleThreaded?: boolean };
    const useful = Math.min(
      MOST_CHECKERS,
      availableParallelism(),
      Math.ceil(config.fileNames.length / FEWEST_FILES_EACH),
    );
    const isAtRisk = mayLackGlobals(session, files);
    const count = singleThreaded || isAtRisk ? 1 : (checkers ?? useful);
    const copies = count > 1 ? await session.createPrograms(config, count - 1) : [];
    return new Checkers([program, ...copies], files, isAtRisk);
  }

  /** To ask for these makes one program check every file, so it is done only if there can be any. */
  async missingGlobals(): Promise<readonly Diagnostic[]> {
    return this.mayLackGlobals ? this.programs[0]!.getGlobalDiagnostics() : [];
  }

  async diagnostics(kind: "Semantic" | "Declaration"): Promise<Diagnostic[]> {
    const answers: Promise<readonly Diagnostic[]>[] = [];
    for (const [share, program] of this.programs.entries()) {
      const files = this.files.filter((_, index) => index % this.programs.length === share);
      answers.push(program[`get${kind}Diagnostics`](files));
      // Requests of one turn of the event loop go as a batch, which is answered in order. It leaves in the next turn.
      await setImmediate();
      await setImmediate();
    }
    return (await Promise.all(answers)).flat();
  }
}

/** The library of ES2018 has each global type that the checker needs, but for those of `using`. */
function mayLackGlobals({ inputs }: Session, files: readonly string[]): boolean {
  const has = (library: string) => files.some((file) => file.endsWith(`/lib.${library}.d.ts`));
  if (!has("es2018")) return true;
  return !has("esnext.disposable") && [...inputs.values()].some((text) => text !== undefined && USING.test(text));
}
