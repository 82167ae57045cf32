import { boundNames } from "../carrier/patterns.js";
import type { TreeNode } from "../carrier/tree.js";
import { isIdentifier, triviaEnd } from "../scan/lexemes.js";
import { isTypeOnly } from "../type-only.js";
import { replace } from "./construct.js";
import type { Grammar, Search } from "./grammar.js";
import { becomeNode, type Revival } from "./revival.js";

export const exportStarStar: Grammar = {
  kinds: ["exportStarStar"],
  find: findStars,
  revivers: { ExportAllDeclaration: reviveStars },
  check: checkRepeats,
};

function findStars({ source, tokens, found }: Search): void {
  for (let index = 0; index < tokens.length - 4; index++) {
    if (tokens[index]!.text !== "export") continue;
    const { start } = tokens[index + 1]!;
    if (!source.startsWith("**", start) || tokens[index + 3]!.text !== "from") continue;
    // `module.export ** from` is a power.
    if (tokens[index - 1]?.text.endsWith(".")) continue;
    const stars = { start, end: start + 2 };
    found.constructs.push({ kind: "exportStarStar", ...stars, edits: [replace(stars, "* ")] });
  }
}

function reviveStars(declaration: TreeNode, revival: Revival): void {
  const construct = revival.constructAt(triviaEnd(revival.source, revival.start(declaration) + "export".length));
  if (construct?.kind !== "exportStarStar") return;
  const name = defaultName(declaration.source.value);
  becomeNode(declaration, "ExportStarStarDeclaration", ["exported"]);
  declaration.defaultName = name;
  revival.confirm(construct, declaration);
  if (!isIdentifier(name)) revival.fault(revival.span(declaration.source), "export-without-name", { name });
}

/** The specifier's last segment without query, fragment or extension, or its folder's for `index`. */
function defaultName(specifier: string): string {
  // A leading `#` is a package's own import, and no fragment.
  const path = specifier.replace(/(?<!^)[?#].*/s, "");
  const [last = "", folder] = path.split("/").reverse();
  const stem = last.replace(/(?<=[^.])\.[^.]*$/, "");
  return stem === "index" || stem === "" ? (folder ?? stem) : stem;
}

/** The parser checks the other exports against each other, and never saw these names. */
function checkRepeats({ body }: TreeNode, revival: Revival): void {
  const taken = new Set<string>(body.flatMap(exportedNames));
  for (const { type, defaultName: name, source } of body) {
    if (type !== "ExportStarStarDeclaration") continue;
    if (taken.has(name)) revival.fault(revival.span(source), "repeated-export", { name });
    taken.add(name);
  }
}

function exportedNames(statement: TreeNode): string[] {
  if (!/^Export(Named|All)Declaration$/.test(statement.type) || isTypeOnly(statement)) return [];
  const { declaration, specifiers = [statement] } = statement;
  const declared = (declaration?.declarations ?? [declaration]).flatMap((one?: TreeNode) => boundNames(one?.id));
  const listed = specifiers.flatMap((one: TreeNode) => (isTypeOnly(one) ? [] : (one.exported ?? [])));
  return [...declared, ...listed].map(({ name, value }) => name ?? value);
}
