import { type Extension, type Text, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Construct, Span } from "@demerara/syntax";
import type { Dialect } from "../project.js";
import { carrierOf } from "./carrier-parser.js";

const MARK = Decoration.mark({ class: "token-construct" });

/** Gives the new syntax a colour of its own, wherever the reader finds it. */
export function constructMarks(dialect: Dialect): Extension {
  const marksIn = (document: Text): DecorationSet => {
    const source = document.toString();
    const spans = carrierOf(source, dialect).constructs.flatMap((construct) => spansOf(construct, source));
    return Decoration.set(
      spans.filter(({ start, end }) => start < end).map(({ start, end }) => MARK.range(start, end)),
      true,
    );
  };
  return StateField.define<DecorationSet>({
    create: (state) => marksIn(state.doc),
    update: (marks, change) => (change.docChanged ? marksIn(change.newDoc) : marks),
    provide: (field) => EditorView.decorations.from(field),
  });
}

/** The text that is the construct's own, without the expressions inside it. */
function spansOf(construct: Construct, source: string): Span[] {
  const { start, end } = construct;
  const brackets = (span: Span, openLength: number): Span[] => [
    { start: span.start, end: span.start + openLength },
    { start: span.end - 1, end: span.end },
  ];
  switch (construct.kind) {
    case "record":
    case "tuple":
      return brackets(construct, "#{".length);
    case "path":
    case "delete":
      return [
        { start, end: construct.steps[0]?.start ?? start },
        ...construct.steps.flatMap((step) => (source[step.start] === "[" ? brackets(step, 1) : [step])),
      ];
    default:
      return [{ start, end }];
  }
}
