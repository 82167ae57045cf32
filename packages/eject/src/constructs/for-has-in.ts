import { isRepeatable, isStable } from "../analysis/expressions.js";
import type { Node } from "../analysis/tree.js";
import type { File } from "../file.js";
import { block } from "../text/layout.js";
import { headOf, loopBody } from "../text/statements.js";

/**
 * `for (const key in object) { if (!Object.hasOwn(object, key)) continue; … }`. Unlike a loop over `Object.keys`, it
 * skips a key that is deleted before its turn, and takes `null`.
 */
export function ejectForHasIn(file: File): void {
  const { tree, rewriter } = file;
  for (const node of tree.ofType("ForHasInStatement")) {
    file.sites++;
    // A label must stay on the loop itself.
    let labelled = node;
    while (tree.parentOf(labelled).type === "LabeledStatement") labelled = tree.parentOf(labelled);
    rewriter.replace(labelled, () => {
      const statements = writeLoop(
        file,
        node,
        rewriter.text({ start: labelled.start, end: headOf(file, node, node.right).open }),
      );
      return statements.length === 1 || (tree.standsInList(labelled) && tree.parentOf(labelled).type !== "SwitchCase")
        ? statements.join("\n")
        : block(rewriter, statements);
    });
  }
}

function writeLoop(file: File, node: Node, keyword: string): string[] {
  const { rewriter, semicolon, names } = file;
  const { left, right } = node;
  const declarator: Node | undefined = left.declarations?.[0];
  // Any other target would show that an inherited key was assigned to it.
  const isFresh = declarator?.id.type === "Identifier" && left.kind !== "var";
  const key = isFresh ? declarator.id.name : file.variable("key");
  const source = rewriter.expression(right);
  const repeats =
    right.type === "Identifier" &&
    isRepeatable(right, file) &&
    isStable(right, file) &&
    names.mentionsOf(right.name, left).length === 0;
  const object = repeats ? source : file.variable("object");

  const before = declarator?.init ? [rewriter.text(left) + semicolon] : [];
  if (!repeats) before.push(`const ${object} = ${source}${semicolon}`);
  const method = file.hasLibraryOf(2022) ? "hasOwn" : "prototype.hasOwnProperty.call";
  const turn = [`if (!${file.global("Object", node)}.${method}(${object}, ${key})) continue${semicolon}`];
  if (!isFresh) turn.push(assignment(file, left, key));
  const head = `${keyword}(${isFresh ? rewriter.text(left) : `const ${key}`} in ${object})`;
  return [...before, `${head} ${loopBody(file, node, turn, new Set([object, "Object", ...names.namesIn(left)]))}`];
}

function assignment({ rewriter, semicolon }: File, target: Node, key: string): string {
  if (target.declarations) return `${target.kind} ${rewriter.text(target.declarations[0].id)} = ${key}${semicolon}`;
  const plain = `${rewriter.expression(target)} = ${key}`;
  const text = plain.startsWith("{") ? `(${plain})` : plain;
  return (!semicolon && /^[([]/.test(text) ? ";" : "") + text + semicolon;
}
