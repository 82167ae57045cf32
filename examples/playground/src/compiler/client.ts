import type { Project } from "../project.js";
import type { Compilation } from "./compilation.js";

/** The page's side of the compiler's worker. It compiles one project at a time, and reports only on the newest. */
export class Compiler {
  readonly #worker = new Worker("compiler.js");
  #newest: Project | undefined;
  #compiling: Project | undefined;

  constructor(onCompiled: (project: Project, compilation: Compilation) => void, onBroken: () => void) {
    this.#worker.onerror = onBroken;
    this.#worker.onmessage = ({ data }: MessageEvent<Compilation>) => {
      const project = this.#compiling!;
      this.#compiling = undefined;
      if (project === this.#newest) onCompiled(project, data);
      else this.compile(this.#newest!);
    };
  }

  compile(project: Project): void {
    this.#newest = project;
    if (this.#compiling) return;
    this.#compiling = project;
    this.#worker.postMessage(project);
  }
}
