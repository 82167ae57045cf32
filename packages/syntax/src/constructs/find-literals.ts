import type { Token } from "../scan/token.js";
import { type Findings, replace } from "./construct.js";

const DECLARATORS = new Set(["const", "let", "var"]);
const BEFORE_ELEMENT = new Set(["(", "[", ",", "..."]);

export function findLiterals(tokens: Token[], found: Findings): void {
  tokens.forEach((opener, index) => {
    if (opener.text !== "#{" && opener.text !== "#[") return;
    const kind = opener.text === "#{" ? "record" : "tuple";
    const closer = tokens[opener.partner];
    const span = { start: opener.start, end: (closer ?? opener).end };
    // A member of a number is an operand in every context, never a block, and ends the line before it as `#` does.
    const edits = [replace(opener, ` 0[${opener.text[1]}`)];
    if (closer) edits.push(replace(closer, `${closer.text}]`));
    found.constructs.push({ kind, ...span, edits });

    const before = tokens[index - 1] ?? opener;
    const isDeclared = DECLARATORS.has(before.text);
    const isAssigned = tokens[opener.partner + 1]?.text === "=" && tokens[opener.partner + 2]?.text !== "=";
    const code = isDeclared || isAssigned || canBind(tokens, index) ? "literal-as-pattern" : "misplaced-literal";
    found.suspects.push({
      from: isDeclared ? before.start : span.start,
      to: isAssigned ? span.end : span.start,
      fault: { ...span, code, details: { kind } },
    });
  });
}

/** Whether a value can stand at `index` or a name be bound there. If so, a literal that fails was meant as a pattern. */
function canBind(tokens: Token[], index: number): boolean {
  const before = tokens[index - 1]?.text ?? "";
  const beforeKey = tokens[index - 3]?.text;
  return BEFORE_ELEMENT.has(before) || (before === ":" && (beforeKey === "{" || beforeKey === ","));
}
