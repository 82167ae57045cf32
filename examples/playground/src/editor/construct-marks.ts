import { matchBrackets } from "@codemirror/language";
import { type EditorState, type Extension, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Construct, PathConstruct, Span } from "@demerara/syntax";
import type { Dialect } from "../project.js";
import { carrierOf } from "./carrier-parser.js";

const MARK = Decoration.mark({ class: "token-construct" });

/** Gives the new syntax a colour of its own, wherever the reader finds it. */
export function constructMarks(dialect: Dialect): Extension {
  const marksIn = (state: EditorState): DecorationSet => {
    const source = state.doc.toString();
    const spans = carrierOf(source, dialect).constructs.flatMap((construct) =>
      (OWN_TEXT[construct.kind] as OwnText<Construct>)(construct, source, state),
    );
    return Decoration.set(
      spans.filter(({ start, end }) => start < end).map(({ start, end }) => MARK.range(start, end)),
      true,
    );
  };
  return StateField.define<DecorationSet>({
    create: marksIn,
    update: (marks, change) => (change.docChanged ? marksIn(change.state) : marks),
    provide: (field) => EditorView.decorations.from(field),
  });
}

/** The text that is a construct's own, without the expressions inside it. */
type OwnText<Of> = (construct: Of, source: string, state: EditorState) => Span[];

const OWN_TEXT: { [Of in Construct as Of["kind"]]: OwnText<Of> } = {
  negation: whole,
  record: (literal, source) => brackets(literal, "{", source),
  tuple: (literal, source) => brackets(literal, "[", source),
  path: entry,
  delete: entry,
  oldValue: entry,
  compound: entry,
  merge(merge, source, state) {
    // The reader's construct ends with the path.
    const start = source.indexOf("{", merge.operator!.end);
    const close = matchBrackets(state, start, 1)?.end;
    return [...entry(merge, source), ...(close ? brackets({ start, end: close.to }, "{", source) : [])];
  },
  update: (update, source) => brackets(update, "{", source),
  attributes: whole,
  condition({ start, end }, source) {
    const keyword = /\b(?:const|let)\b/.exec(source.slice(start, end))!;
    return [{ start: start + keyword.index, end: start + keyword.index + keyword[0].length }];
  },
  exportStarStar: whole,
  hasIn: whole,
};

function whole(span: Span): Span[] {
  return [span];
}

/** All up to the opening bracket, and the closing one. */
function brackets({ start, end }: Span, open: string, source: string): Span[] {
  return [
    { start, end: source.indexOf(open, start) + 1 },
    { start: end - 1, end },
  ];
}

function entry({ start, steps, operator }: PathConstruct, source: string): Span[] {
  return [
    { start, end: steps[0]?.start ?? start },
    ...steps.flatMap((step) => (source[step.end - 1] === "]" ? brackets(step, "[", source) : [step])),
    ...(operator ? [operator] : []),
  ];
}
