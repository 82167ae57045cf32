import type { Token } from "../scan/token.js";
import { type Findings, replace } from "./construct.js";

const DECLARATORS = new Set(["const", "let", "var"]);
/** After these, a value can stand or a name can be bound. So a literal that fails there was meant as a pattern. */
const BEFORE_PATTERN = new Set(["(", "[", ",", ":", "..."]);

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
    const code =
      isDeclared || isAssigned || BEFORE_PATTERN.has(before.text) ? "literal-as-pattern" : "misplaced-literal";
    found.suspects.push({
      from: isDeclared ? before.start : span.start,
      to: isAssigned ? span.end : span.start,
      fault: { ...span, code, details: { kind } },
    });
  });
}
