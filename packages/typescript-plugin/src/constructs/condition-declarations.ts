import type { IfDeclarationStatement, WhileDeclarationStatement } from "@demerara/syntax";
import { LOOK_ALIKE } from "../marks.js";
import { type SourceTree, spanOf } from "../reading/source-tree.js";
import { type Code, code, standIn } from "../translation/code.js";
import { INSIDE } from "../translation/features.js";
import type { Site, Translator } from "../translation/translator.js";

type Statement = IfDeclarationStatement | WhileDeclarationStatement;

/** The declaration goes into a block, before a plain `if`, so that TypeScript narrows its names. */
export function conditionDeclarations(tree: SourceTree): Site[] {
  return tree.all("IfDeclarationStatement", "WhileDeclarationStatement").map((node) => ({
    ...spanOf(node),
    write(translator) {
      if (node.type === "IfDeclarationStatement") return code`{ ${tested(tree, translator, node, node.end!)} }`;
      const body = spanOf(node.body);
      return code`for (;;) { ${tested(tree, translator, node, body.start)} {} else break; ${translator.text(body)} }`;
    },
  }));
}

/** `declaration; if (test)`, and the user's text from there to `end`. */
function tested(tree: SourceTree, translator: Translator, { start, declaration, test }: Statement, end: number): Code {
  const last = declaration.declarations.at(-1)!;
  const declared = translator.text({ start: tree.find("(", start!).end, end: last.end! });
  const rest = translator.text({ start: test ? tree.find(";", last.end!).end : last.end!, end });
  const name = last.id.type === "Identifier" ? last.id.name : "true";
  const implied = test ? "" : standIn({ start: last.start!, end: last.start! + name.length }, name, INSIDE);
  return code`${LOOK_ALIKE}${declared}; if (${implied}${rest}`;
}
