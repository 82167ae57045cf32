import { javascriptLanguage } from "@codemirror/lang-javascript";
import { Compartment } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import type { CompiledScript } from "../compiler/compilation.js";
import type { Position } from "../project.js";
import { appearance, readOnly } from "./appearance.js";
import { foldPrelude, isFolded, preludeFolding } from "./prelude-fold.js";
import { type Segment, segmentsFrom, segmentsOf } from "./source-map.js";

const MATCH = Decoration.mark({ class: "output-match" });
const MATCH_LINE = Decoration.line({ class: "output-match-line" });

/** The compiled code, with what the source's cursor became marked in it. */
export class OutputView {
  readonly #view: EditorView;
  readonly #marks = new Compartment();
  #name = "";
  #segments: Segment[] = [];

  constructor(parent: HTMLElement) {
    const extensions = [
      appearance("Compiled output"),
      javascriptLanguage,
      readOnly,
      preludeFolding,
      this.#marks.of([]),
    ];
    this.#view = new EditorView({ parent, extensions });
  }

  /** While a file has no `script`, as it does not compile, its last output stays, dimmed. */
  show(name: string, script: CompiledScript | undefined): void {
    const { doc } = this.#view.state;
    const code = script?.code ?? (name === this.#name ? doc.toString() : "");
    if (name !== this.#name) this.#view.scrollDOM.scrollTop = 0;
    this.#name = name;
    this.#segments = script ? segmentsOf(script) : [];
    this.#view.scrollDOM.classList.toggle("stale", !script);
    if (code === doc.toString()) return;
    this.#view.dispatch({ changes: { from: 0, to: doc.length, insert: code }, effects: this.#marks.reconfigure([]) });
    this.#view.dispatch({ effects: foldPrelude(code) });
  }

  mark(selection: [Position, Position] | undefined): void {
    if (!selection) return this.#view.dispatch({ effects: this.#marks.reconfigure([]) });
    const [from, to] = selection;
    const { doc } = this.#view.state;
    const matches = segmentsFrom(this.#segments, from, to);
    const sameLines = this.#segments.filter(({ source }) => source.line >= from.line && source.line <= to.line);
    const lineStarts = new Set(sameLines.map((segment) => doc.lineAt(segment.from).from));
    const marks = [
      ...Array.from(lineStarts, (start) => MATCH_LINE.range(start)),
      ...matches.map((segment) => MATCH.range(segment.from, segment.to)),
    ];
    this.#view.dispatch({ effects: this.#marks.reconfigure(EditorView.decorations.of(Decoration.set(marks, true))) });
    const first = [...matches, ...sameLines].find((segment) => !isFolded(this.#view.state, segment.from));
    if (first) this.#reveal(first.from);
  }

  /** CodeMirror's own scrolling would move the page too, and on a phone take the source out of sight. */
  #reveal(offset: number): void {
    const { scrollDOM } = this.#view;
    const { top, bottom } = this.#view.lineBlockAt(offset);
    const isVisible = top >= scrollDOM.scrollTop && bottom + 24 <= scrollDOM.scrollTop + scrollDOM.clientHeight;
    if (!isVisible) scrollDOM.scrollTop = top - scrollDOM.clientHeight / 4;
  }
}
