import { isSemanticTokensEnabled } from "@volar/language-core";
import type * as lsp from "vscode-languageserver-protocol/node";
import { rangeIn } from "../documents/document.js";
import { type Context, distinct } from "./feature.js";

interface Token extends lsp.Position {
  /** Its length, type and modifiers. */
  rest: number[];
}

/** For a file or a range. The answer for a range may hold more than was asked. */
export async function semanticTokens(
  params: lsp.SemanticTokensParams & { range?: lsp.Range },
  { documents, ask }: Context,
): Promise<lsp.SemanticTokens | null> {
  const document = documents.get(params.textDocument.uri);
  if (!document) return ask(params);
  const range = params.range && rangeIn(document.generated, 0, document.translation.text.length);
  const tokens = decode((await ask<lsp.SemanticTokens>({ ...params, range }))?.data ?? []).flatMap(
    ({ line, character, rest }) => {
      const name = { start: { line, character }, end: { line, character: character + rest[0]! } };
      const found = document.verbatimRange(name, isSemanticTokensEnabled);
      return found ? { ...found.start, rest } : [];
    },
  );
  tokens.sort((a, b) => a.line - b.line || a.character - b.character);
  return { data: encode(distinct(tokens, ({ line, character }) => [line, character])) };
}

/** Each token is five numbers, of which the first two are its distance from the one before. */
function decode(data: number[]): Token[] {
  const tokens: Token[] = [];
  for (let index = 0, line = 0, character = 0; index < data.length; index += 5) {
    line += data[index]!;
    character = data[index + 1]! + (data[index] === 0 ? character : 0);
    tokens.push({ line, character, rest: data.slice(index + 2, index + 5) });
  }
  return tokens;
}

function encode(tokens: Token[]): number[] {
  return tokens.flatMap(({ line, character, rest }, index) => {
    const before = tokens[index - 1] ?? { line: 0, character: 0 };
    return [line - before.line, line === before.line ? character - before.character : character, ...rest];
  });
}
