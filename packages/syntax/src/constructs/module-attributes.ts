import type { TreeNode } from "../carrier/tree.js";
import { triviaEnd } from "../scan/lexemes.js";
import type { Token } from "../scan/token.js";
import { type AttributesConstruct, type Fault, insert, replace } from "./construct.js";
import type { Failure, Grammar, Search } from "./grammar.js";
import type { Revival } from "./revival.js";

export const moduleAttributes: Grammar = {
  kinds: ["attributes"],
  find: findAttributes,
  revivers: {
    ImportDeclaration: reviveAttributes,
    ExportNamedDeclaration: reviveAttributes,
    ExportAllDeclaration: reviveAttributes,
  },
  explain,
};

function findAttributes({ tokens, found }: Search): void {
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

function reviveAttributes(declaration: TreeNode, revival: Revival): void {
  if (!declaration.source) return;
  const construct = revival.constructAt(triviaEnd(revival.source, revival.end(declaration.source)));
  if (construct?.kind !== "attributes" || revival.end(declaration) < construct.end) return;
  declaration.extra = { ...declaration.extra, attributeSpelling: construct.spelling };
  revival.confirm(construct, declaration);
}

/** Babel 7 has parser plugins that accept the older spellings, and Jest turns one on. Their nodes differ a little. */
export function standardizeAttributes(statements: TreeNode[]): void {
  for (const statement of statements) {
    if (!statement.source) continue;
    const { assertions, extra } = statement;
    const isAssertion = assertions?.length > 0 || extra?.deprecatedAssertSyntax;
    if (!isAssertion && !(extra?.deprecatedWithLegacySyntax && statement.attributes?.length > 0)) continue;
    statement.attributes ??= assertions;
    delete statement.assertions;
    statement.extra = { attributeSpelling: isAssertion ? "assert" : "bare" };
  }
}

function explain({ error, word }: Failure, isOn: boolean): Fault | undefined {
  if (!isOn) return undefined;
  if (error.reasonCode === "ImportJSONBindingNotDefault") return { ...word, code: "named-data-import" };
  if (error.reasonCode !== "ModuleAttributesWithDuplicateKeys") return undefined;
  return { ...word, code: "repeated-attribute", details: { key: /"(.*)"/s.exec(error.message)?.[1] ?? "" } };
}
