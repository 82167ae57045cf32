import type { CompiledScript, Problem } from "../compiler/compilation.js";
import { sourceOf } from "../editor/source-map.js";
import type { Place, Project } from "../project.js";
import { runInSandbox } from "../sandbox/client.js";
import type { Output } from "../sandbox/messages.js";
import { ConsoleView } from "./console-view.js";
import { byId } from "./dom.js";

const STATUS = {
  compiling: "Compiling…",
  held: "Not run",
  invalid: "Does not compile",
  running: "Running…",
  ran: "Ran",
  threw: "Threw an error",
  stopped: "Stopped",
};
type Status = keyof typeof STATUS;

export interface RunnerListener {
  onUncaught(problem: Problem): void;
  goTo(place: Place): void;
}

/** Runs one program at a time, and shows its output and its status. */
export class Runner {
  readonly #console: ConsoleView;
  #end: (() => void) | undefined;

  constructor(private readonly listener: RunnerListener) {
    this.#console = new ConsoleView(listener.goTo);
    byId("stop").onclick = () => this.stop("stopped");
  }

  run({ files }: Project, scripts: CompiledScript[]): void {
    const scriptNamed = (name: string): CompiledScript | undefined => scripts.find((script) => script.name === name);
    const program = files.map(({ name, text }) => ({ name, text: scriptNamed(name)?.code ?? text }));
    const inSource = (place: Place): Place | undefined => {
      const script = scriptNamed(place.file);
      const position = script && sourceOf(script, place);
      return position && { ...position, file: script.name };
    };

    let hasThrown = false;
    const onOutput = (output: Output): void => {
      if ("place" in output) output.place &&= inSource(output.place);
      this.#console.add(output);
      // Output after the end is from a timer, which may go on for ever.
      byId("stop").hidden = false;
      if (output.kind !== "uncaught" || hasThrown) return;
      hasThrown = true;
      this.#setStatus("threw");
      if (output.place) this.listener.onUncaught({ message: output.message, start: output.place });
    };
    const onEvaluated = (): void => {
      this.#setStatus(hasThrown ? "threw" : "ran");
      byId("stop").hidden = true;
    };
    const onAborted = (reason: string): void => {
      this.stop("stopped");
      this.#console.warn(reason);
    };

    this.stop("running");
    this.#console.clear();
    this.#end = runInSandbox(program, { onOutput, onEvaluated, onAborted });
    byId("stop").hidden = false;
  }

  /** Ends the program, its timers too, and leaves what it printed. */
  stop(status: Status): void {
    this.#end?.();
    this.#end = undefined;
    byId("stop").hidden = true;
    this.#setStatus(status);
  }

  reset(): void {
    this.stop("compiling");
    this.#console.clear();
  }

  #setStatus(status: Status): void {
    byId("status").textContent = STATUS[status];
    byId("workbench").dataset.status = status;
  }
}
