import { createHash } from "node:crypto";
import fs from "node:fs";
import { RELEASE } from "../release.js";
import type { Diagnostic, NativeConfig } from "./api.js";
import type { Session } from "./session.js";

export interface Outcome {
  diagnostics: readonly Diagnostic[];
  status: number;
  written: string[];
}

/**
 * The `.tsbuildinfo` of an incremental project. The API keeps no state between processes, so this holds the outcome of
 * the whole project, for as long as nothing that was read has changed.
 */
export class BuildInfo {
  private constructor(
    private readonly session: Session,
    private readonly file: string,
    private readonly fingerprint: string,
  ) {}

  /** Undefined if the project is not incremental. The session must have loaded it. */
  static async of(session: Session, { fileNames, options }: NativeConfig): Promise<BuildInfo | undefined> {
    const { api, inputs, native } = session;
    const isKept = (options.incremental || options.composite) && !options.listFilesOnly;
    const file = isKept ? await api.getTsBuildInfoEmitOutputFilePath(options) : undefined;
    if (!file) return undefined;
    const hash = createHash("sha256").update(JSON.stringify([native.installation.version, fileNames, options]));
    for (const name of [...inputs.keys()].sort())
      hash.update(JSON.stringify([name, inputs.get(name) ?? stampOf(name)]));
    return new BuildInfo(session, file, hash.digest("hex"));
  }

  read(): Outcome | undefined {
    try {
      const kept = JSON.parse(fs.readFileSync(this.file, "utf8")) as Kept;
      const isCurrent = kept.version === RELEASE && kept.fingerprint === this.fingerprint;
      return isCurrent && kept.stamps === kept.outcome.written.map(stampOf).join() ? kept.outcome : undefined;
    } catch {
      return undefined;
    }
  }

  write(outcome: Outcome): void {
    const stamps = outcome.written.map(stampOf).join();
    const kept: Kept = { version: RELEASE, fingerprint: this.fingerprint, stamps, outcome };
    this.session.write(this.file, JSON.stringify(kept));
  }
}

interface Kept {
  version: string;
  fingerprint: string;
  /** Of the written files, which plain `tsc` or the user may since have changed. */
  stamps: string;
  outcome: Outcome;
}

export function stampOf(file: string): string {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
}
