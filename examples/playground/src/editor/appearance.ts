import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

// The console uses the same classes. styles/code.css colours them.
const TOKENS = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null, tags.atom], class: "token-keyword" },
  { tag: [tags.string, tags.regexp], class: "token-string" },
  { tag: [tags.number, tags.color], class: "token-number" },
  { tag: tags.comment, class: "token-faint" },
  { tag: [tags.definition(tags.propertyName), tags.attributeName], class: "token-key" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: "token-call" },
  { tag: [tags.typeName, tags.className], class: "token-type" },
]);

export const readOnly: Extension = [
  EditorState.readOnly.of(true),
  EditorView.contentAttributes.of({ inputmode: "none" }),
];

/** What the editors share. `label` is for screen readers. */
export function appearance(label: string): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    syntaxHighlighting(TOKENS),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": label }),
  ];
}
