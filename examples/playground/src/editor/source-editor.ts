import { autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { drawSelection, EditorView, highlightActiveLine, highlightActiveLineGutter, keymap } from "@codemirror/view";
import type { Problem } from "../compiler/compilation.js";
import type { Options, Position, Tab } from "../project.js";
import { appearance } from "./appearance.js";
import { languageOf } from "./languages.js";

export interface EditorListener {
  onEdit(text: string): void;
  onCursor(): void;
}

/** One view for all tabs. Each tab keeps its own cursor and undo history. */
export class SourceEditor {
  readonly #view: EditorView;
  readonly #extensions: Extension;
  readonly #language = new Compartment();
  readonly #states = new Map<string, EditorState>();
  #name = "";

  constructor(parent: HTMLElement, listener: EditorListener) {
    this.#view = new EditorView({ parent });
    this.#extensions = [
      appearance("Source"),
      [history(), drawSelection(), highlightActiveLine(), highlightActiveLineGutter()],
      [indentOnInput(), bracketMatching(), closeBrackets(), autocompletion({ activateOnTyping: false })],
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap, indentWithTab]),
      this.#language.of([]),
      EditorView.updateListener.of(({ docChanged, selectionSet, focusChanged, state }) => {
        if (docChanged) listener.onEdit(state.doc.toString());
        else if (selectionSet || focusChanged) listener.onCursor();
      }),
    ];
  }

  /** The selection, while the editor has the focus. */
  get selection(): [from: Position, to: Position] | undefined {
    const { from, to } = this.#view.state.selection.main;
    return this.#view.hasFocus ? [this.#positionAt(from), this.#positionAt(to)] : undefined;
  }

  show({ name, text }: Tab, options: Options): void {
    this.#states.set(this.#name, this.#view.state);
    const kept = [this.#states.get(name), this.#view.state].find((state) => state?.doc.toString() === text);
    // The first, bare state has an empty text too, and no compartment.
    const canReuse = kept && this.#language.get(kept);
    const state = canReuse ? kept : EditorState.create({ doc: text, extensions: this.#extensions });
    this.#name = name;
    this.#view.setState(state.update({ effects: this.#language.reconfigure(languageOf(name, options)) }).state);
    this.#view.dispatch({ scrollIntoView: true });
  }

  underline(problems: readonly Problem[]): void {
    const { state } = this.#view;
    const diagnostics = problems.map(({ message, start, end }): Diagnostic => {
      const from = this.#offsetOf(start);
      const to = end ? this.#offsetOf(end) : (state.wordAt(from)?.to ?? from);
      return { severity: "error", message, from, to: Math.min(Math.max(to, from + 1), state.doc.length) };
    });
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }

  focus(): void {
    this.#view.focus();
  }

  moveTo(position: Position): void {
    this.focus();
    this.#view.dispatch({ selection: { anchor: this.#offsetOf(position) }, scrollIntoView: true });
  }

  #positionAt(offset: number): Position {
    const { number, from } = this.#view.state.doc.lineAt(offset);
    return { line: number, column: offset - from };
  }

  /** The text may have changed since the position was found, so it is kept inside the document. */
  #offsetOf({ line, column }: Position): number {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column, to);
  }
}
