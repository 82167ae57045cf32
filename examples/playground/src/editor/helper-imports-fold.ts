import { codeFolding, foldEffect, foldKeymap } from "@codemirror/language";
import type { Extension, StateEffect } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { element } from "../page/dom.js";

/** The imports of helpers are folded, so that the output starts with the visitor's own code. */
export const helperImportsFolding: Extension = [
  codeFolding({
    placeholderDOM: (_view, onclick) =>
      element(
        "span",
        { className: "fold", title: "Show them (Ctrl+Alt+])", onclick },
        "imports of @demerara/helpers …",
      ),
  }),
  keymap.of(foldKeymap),
];

export function foldHelperImports(code: string): Array<StateEffect<unknown>> {
  const imports = /(^import .* from "@demerara\/helpers.*";\n)+/m.exec(code);
  return imports ? [foldEffect.of({ from: imports.index, to: imports.index + imports[0].length - 1 })] : [];
}
