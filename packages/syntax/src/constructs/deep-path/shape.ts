import type { Dialect } from "../../dialect.js";
import type { Token } from "../../scan/token.js";
import { type Edit, type Fault, type PathConstruct, replace, type Span } from "../construct.js";

/** A run of tokens that has the shape of a path. */
export interface PathShape extends Span {
  steps: Span[];
  /** What its steps need in order to parse. */
  edits: Edit[];
  fault?: Fault;
  /** What opens its carrier: a name needs an object before it, as it may be a reserved word. */
  opening: string;
  /** The index of the token after it. */
  next: number;
}

/** The longest path, of one step or more, that starts at the token `index`. */
export function pathAt(tokens: Token[], index: number, dialect: Dialect): PathShape | undefined {
  const head = tokens[index];
  if (!head) return undefined;
  const isName = head.kind === "name" || head.kind === "private";
  const isPlain = isName || head.kind === "string" || head.kind === "number";
  const headEnd = isPlain ? index + 1 : computedStepEnd(tokens, index, dialect);
  if (headEnd < 0) return undefined;

  const steps: Span[] = [];
  const edits: Edit[] = [];
  let fault: Fault | undefined;
  let next = index;
  for (let end = headEnd; end >= 0; end = stepEnd(tokens, next, dialect)) {
    const last = tokens[end - 1]!;
    const step = { start: tokens[next]!.start, end: last.end };
    steps.push(step);
    next = end;
    while (dialect.typescript && tokens[next]?.text === "!" && !tokens[next]!.startsLine) next++;
    if (last.kind !== "private") continue;
    fault ??= { ...step, code: "private-step" };
    edits.push(replace({ start: last.start, end: last.start + 1 }, "_"));
  }
  const opening = isName ? "[_." : "[";
  return { start: head.start, end: tokens[next - 1]!.end, steps, edits, fault, opening, next };
}

/** The index after the step that starts at `index`, or -1 if none does. */
function stepEnd(tokens: Token[], index: number, dialect: Dialect): number {
  const text = tokens[index]?.text;
  if (text !== "." && text !== "?.") return computedStepEnd(tokens, index, dialect);
  const kind = tokens[index + 1]?.kind;
  if (kind === "name" || kind === "private") return index + 2;
  return text === "?." ? computedStepEnd(tokens, index + 1, dialect) : -1;
}

function computedStepEnd(tokens: Token[], index: number, { typed }: Dialect): number {
  const opener = tokens[index];
  if (opener?.text !== "[" || opener.partner < 0) return -1;
  const isIndexSignature = typed && tokens[index + 1]!.kind === "name" && tokens[index + 2]?.text === ":";
  return isIndexSignature ? -1 : opener.partner + 1;
}

export function carryPath(
  kind: PathConstruct["kind"],
  path: PathShape,
  opening: Edit,
  ...closing: Edit[]
): PathConstruct {
  const { end, steps } = path;
  return { kind, start: opening.start, end, steps, edits: [opening, ...path.edits, ...closing] };
}

const SHOWN_LENGTH = 60;

/** A path as an error shows it: on one line, and cut short if it is long. */
export function pathText(source: string, { start, end }: Span): string {
  const text = source.slice(start, Math.min(end, start + SHOWN_LENGTH)).replace(/\s+/g, " ");
  return end - start > SHOWN_LENGTH ? `${text}…` : text;
}
