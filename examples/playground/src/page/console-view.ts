import { chartFigure } from "../figures/chart.js";
import { sharingFigure } from "../figures/sharing.js";
import type { Place } from "../project.js";
import type { Output } from "../sandbox/messages.js";
import { byId, element } from "./dom.js";
import { messageRow } from "./message-row.js";

/** The console pane. The places that it is given are in the source. */
export class ConsoleView {
  readonly #entries = byId("console");

  constructor(private readonly goTo: (place: Place) => void) {}

  clear(): void {
    this.#entries.replaceChildren();
  }

  add(output: Output): void {
    const entry = this.#entryOf(output);
    this.#entries.append(entry);
    // A program's first lines stay in view, unless something has gone wrong further down.
    if (output.kind === "uncaught") this.#entries.scrollTop = entry.offsetTop;
  }

  /** A message of the playground's own. */
  warn(message: string): void {
    this.add({ kind: "print", level: "warn", tokens: [["plain", message]] });
    this.#entries.scrollTop = this.#entries.scrollHeight;
  }

  #entryOf(output: Output): HTMLElement {
    switch (output.kind) {
      case "print": {
        const tokens = output.tokens.map(([kind, text]) => element("span", { className: `token-${kind}` }, text));
        return messageRow(output.level, tokens, output.place, this.goTo);
      }
      case "uncaught":
        return messageRow("error", [`Uncaught ${output.message}`], output.place, this.goTo);
      case "sharing":
        return sharingFigure(output.before, output.after);
      case "chart":
        return chartFigure(output.title, output.unit, output.bars);
    }
  }
}
