import { isDefinitionEnabled } from "@volar/language-core";
import type * as lsp from "vscode-languageserver-protocol/node";
import type { Documents } from "../documents/documents.js";
import { normalized } from "../documents/uris.js";
import { type Context, distinct } from "./feature.js";

type Target = lsp.Location | lsp.LocationLink;

/** For a definition, a type's definition and an implementation. */
export async function definition(params: lsp.DefinitionParams, { documents, ask }: Context): Promise<Target[]> {
  const { uri } = params.textDocument;
  const answers = await Promise.all(
    documents
      .generatedPositions(uri, params.position, isDefinitionEnabled)
      .map((position) => ask<Target | Target[]>({ ...params, position })),
  );
  const mapped = answers.flatMap((answer) => answer ?? []).flatMap((target) => inSource(documents, uri, target));
  const targets = distinct(mapped, nameOf);
  if (!documents.get(uri)) return targets;
  // A step also declares a property, of the copy. That is its definition only if it has no other.
  const others = targets.filter((target) => !holds(nameOf(target), params));
  return others.length > 0 ? others : targets;
}

function inSource(documents: Documents, origin: string, target: Target): Target[] {
  if ("uri" in target) return documents.located(target, isDefinitionEnabled).concat(wholeFile(documents, target));
  const { targetUri, originSelectionRange } = target;
  const [name] = inSource(documents, origin, nameOf(target)) as lsp.Location[];
  const from = originSelectionRange && documents.sourceRange(origin, originSelectionRange, isDefinitionEnabled);
  if (!name || (originSelectionRange && !from)) return [];
  const targetRange = documents.sourceRange(targetUri, target.targetRange, isDefinitionEnabled) ?? name.range;
  return [{ targetUri, targetRange, targetSelectionRange: name.range, originSelectionRange: from }];
}

/** A module's definition is at its file's start, where a translation has lines of its own. */
function wholeFile(documents: Documents, { uri, range: { start } }: lsp.Location): lsp.Location[] {
  return documents.get(uri) && start.line === 0 && start.character === 0 ? [{ uri, range: { start, end: start } }] : [];
}

function nameOf(target: Target): lsp.Location {
  return "uri" in target ? target : { uri: target.targetUri, range: target.targetSelectionRange };
}

function holds(
  { uri, range: { start, end } }: lsp.Location,
  { textDocument, position }: lsp.DefinitionParams,
): boolean {
  const isOnLine = normalized(uri) === normalized(textDocument.uri) && start.line === position.line;
  return isOnLine && start.character <= position.character && position.character <= end.character;
}
