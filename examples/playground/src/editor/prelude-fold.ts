import { codeFolding, foldedRanges, foldEffect, foldKeymap } from "@codemirror/language";
import type { EditorState, Extension, StateEffect } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { element } from "../page/dom.js";

const HELPER_IMPORTS = /(?:^import .* from "@demerara\/helpers.*";\n)+/m;
/** The functions that literals become, and the variables in which they keep constants. */
const GENERATED = /(?:^var _.*;\n|^function _.*\n(?: .*\n)*\}\n)+/m;

/** What the compiler puts at the top is folded, so that the output starts with the visitor's own code. */
export const preludeFolding: Extension = [
  codeFolding({
    preparePlaceholder: (state, { from }) =>
      state.doc.lineAt(from).text.startsWith("import") ? "imports of @demerara/helpers …" : "generated functions …",
    placeholderDOM: (_view, onclick, label: string) =>
      element("span", { className: "fold", title: "Show them (Ctrl+Alt+])", onclick }, label),
  }),
  keymap.of(foldKeymap),
];

export function foldPrelude(code: string): Array<StateEffect<unknown>> {
  return [HELPER_IMPORTS, GENERATED].flatMap((pattern) => {
    const found = pattern.exec(code);
    return found ? foldEffect.of({ from: found.index, to: found.index + found[0].length - 1 }) : [];
  });
}

export function isFolded(state: EditorState, offset: number): boolean {
  let found = false;
  foldedRanges(state).between(offset, offset, () => void (found = true));
  return found;
}
