import type { Token } from "../scan/token.js";
import { type AttributesConstruct, type Findings, insert, replace } from "./construct.js";

export function findAttributes(tokens: Token[], found: Findings): void {
  for (let index = 2; index < tokens.length - 1; index++) {
    if (tokens[index - 1]!.kind !== "string") continue;
    const lead = tokens[index - 2]!.text;
    const construct = lead === "from" || lead === "import" ? attributesAt(tokens, index) : undefined;
    if (!construct) continue;
    found.constructs.push(construct);
    const { fault } = construct;
    if (fault) found.suspects.push({ from: construct.end, to: fault.start, fault });
  }
}

function attributesAt(tokens: Token[], index: number): AttributesConstruct | undefined {
  const keyword = tokens[index]!;
  const first = tokens[index + 1]!;
  const base = { kind: "attributes", start: keyword.start } as const;

  if (keyword.text === "assert" && first.text === "{" && !keyword.startsLine) {
    return {
      ...base,
      spelling: "assert",
      end: (tokens[first.partner] ?? first).end,
      edits: [replace(keyword, "with  ")],
    };
  }
  if (keyword.text !== "with") return undefined;

  // A list that stops short is still carried, so that the parser reports the token that is wrong.
  if (first.text === "<") {
    let next = listEnd(tokens, index + 2);
    if (tokens[next]?.text === ",") next++;
    const { end } = tokens[next - 1]!;
    const closer = tokens[next] ?? { text: "", start: end, end };
    const edits = [replace(first, "{")];
    if (closer.text === ">")
      return { ...base, spelling: "angle", end: closer.end, edits: [...edits, replace(closer, "}")] };
    const fault = { start: closer.start, end: closer.end, code: "unclosed-attributes" } as const;
    return { ...base, spelling: "angle", end, edits, fault };
  }
  if (!isKey(first)) return undefined;
  const next = listEnd(tokens, index + 1);
  const { end } = tokens[next - 1]!;
  const edits = next > index + 1 ? [insert(keyword.end, "{"), insert(end, "}")] : [insert(keyword.end, "{")];
  return { ...base, spelling: "bare", end, edits };
}

/** The index after the last `key: "value"` of the list that starts at `start`. */
function listEnd(tokens: Token[], start: number): number {
  let end = start;
  for (
    let at = start;
    isKey(tokens[at]) && tokens[at + 1]?.text === ":" && tokens[at + 2]?.kind === "string";
    at += 4
  ) {
    end = at + 3;
    if (tokens[end]?.text !== ",") break;
  }
  return end;
}

function isKey(token: Token | undefined): boolean {
  return token?.kind === "name" || token?.kind === "string";
}
