import type { Project } from "../project.js";
import type { Compilation } from "./compilation.js";

const PATIENCE_MS = 5000;

/** The page's side of the compiler's worker. It compiles one project at a time, and reports only on the newest. */
export class Compiler {
  #worker = this.#startWorker();
  #newest: Project | undefined;
  #compiling: Project | undefined;
  #watchdog: ReturnType<typeof setInterval> | undefined;

  constructor(
    private readonly onCompiled: (project: Project, compilation: Compilation) => void,
    private readonly onBroken: () => void,
  ) {}

  compile(project: Project): void {
    this.#newest = project;
    if (this.#compiling) return;
    this.#compiling = project;
    this.#worker.postMessage(project);
  }

  #startWorker(): Worker {
    const worker = new Worker("compiler.js");
    worker.onerror = () => this.onBroken();
    worker.onmessage = ({ data }: MessageEvent<Compilation | "started">) => {
      if (data === "started") this.#watchdog = setInterval(() => this.#giveUpIfOutdated(), PATIENCE_MS);
      else this.#finish(data);
    };
    return worker;
  }

  /** Some texts take Babel's parser exponential time. One of them must not hold up all that is typed after it. */
  #giveUpIfOutdated(): void {
    if (this.#compiling === this.#newest) return;
    this.#worker.onmessage = null;
    this.#worker.terminate();
    this.#worker = this.#startWorker();
    this.#finish(undefined);
  }

  #finish(compilation: Compilation | undefined): void {
    const project = this.#compiling;
    this.#compiling = undefined;
    clearInterval(this.#watchdog);
    if (compilation && project === this.#newest) this.onCompiled(project!, compilation);
    else this.compile(this.#newest!);
  }
}
