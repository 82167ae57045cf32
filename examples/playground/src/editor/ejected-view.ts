import { tsxLanguage } from "@codemirror/lang-javascript";
import { EditorView } from "@codemirror/view";
import { appearance, readOnly } from "./appearance.js";

/** The source as `demerara eject` would leave it. */
export class EjectedView {
  readonly #view: EditorView;

  constructor(parent: HTMLElement) {
    this.#view = new EditorView({ parent, extensions: [appearance("Ejected code"), tsxLanguage, readOnly] });
  }

  show(code: string): void {
    const { doc } = this.#view.state;
    if (code !== doc.toString()) this.#view.dispatch({ changes: { from: 0, to: doc.length, insert: code } });
  }
}
