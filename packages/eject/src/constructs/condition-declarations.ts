import { boundNames } from "../analysis/names.js";
import { isFunction, type Node } from "../analysis/tree.js";
import type { File } from "../file.js";
import { block } from "../text/layout.js";
import { headOf, loopBody } from "../text/statements.js";

export function ejectConditionDeclarations(file: File): void {
  const { tree, rewriter } = file;
  for (const node of tree.ofType("IfDeclarationStatement")) rewriter.replace(node, () => writeIf(file, node));
  for (const node of tree.ofType("WhileDeclarationStatement")) rewriter.replace(node, () => writeWhile(file, node));
}

/** `const x = e; if (x) …`, in a block if the name could be seen from outside. */
function writeIf(file: File, node: Node): string {
  const { rewriter } = file;
  const { open, close } = headOf(file, node, node.test ?? node.declaration);
  const keyword = rewriter.text({ start: node.start, end: open });
  const [declaration, test] = [declarationOf(file, node), testOf(file, node)];
  const comments = rewriter.takeComments({ start: open, end: close }).map((comment) => rewriter.text(comment));
  const statements = [...comments, declaration, `${keyword}(${test}${rewriter.text({ start: close, end: node.end })}`];
  return mayShareScope(file, node) ? statements.join("\n") : block(rewriter, statements);
}

/** `while (true) { const x = e; if (!x) break; … }`. It is still one loop, so labels and `continue` hold. */
function writeWhile(file: File, node: Node): string {
  const { rewriter } = file;
  const { open, close } = headOf(file, node, node.test ?? node.declaration);
  const keyword = rewriter.text({ start: node.start, end: open });
  const declaration = declarationOf(file, node);
  const exit = `if (${negationOf(file, node)}) break${file.semicolon}`;
  const seen = file.names.namesIn({ start: open, end: close });
  return `${keyword}(true) ${loopBody(file, node, [declaration, exit], seen)}`;
}

function declarationOf(file: File, { declaration }: Node): string {
  file.sites++;
  const { end } = declaration.declarations.at(-1);
  return file.rewriter.text({ start: declaration.start, end }) + file.semicolon;
}

function testOf({ rewriter }: File, { test, declaration }: Node): string {
  return test ? rewriter.expression(test) : declaration.declarations[0].id.name;
}

function negationOf(file: File, node: Node): string {
  const { rewriter } = file;
  const { test } = node;
  if (test?.type === "UnaryExpression" && test.operator === "!") return rewriter.expression(test.argument);
  if (test?.type === "BinaryExpression" && /^[=!]==?$/.test(test.operator)) {
    const opposite = (test.operator.startsWith("!") ? "=" : "!") + test.operator.slice(1);
    return `${rewriter.expression(test.left)} ${opposite} ${rewriter.expression(test.right)}`;
  }
  const isTight =
    !test || test.extra?.parenthesized || /^(Identifier|(Optional)?(Member|Call)Expression)$/.test(test.type);
  return isTight ? `!${testOf(file, node)}` : `!(${testOf(file, node)})`;
}

/** Whether nothing else in the statement's block, or in the head of that block, has the names that it declares. */
function mayShareScope({ tree, names }: File, node: Node): boolean {
  const parent = tree.parentOf(node);
  // At the top of a script, the names would be global.
  if (parent.type !== "BlockStatement" && parent.sourceType !== "module") return false;
  const owner = tree.parentOf(parent);
  const scope =
    isFunction(owner) || /^(CatchClause|While\w*Statement|For\w*Statement)$/.test(owner.type) ? owner : parent;
  return node.declaration.declarations
    .flatMap(({ id }: Node) => boundNames(id))
    .every((name: string) => names.mentionsOf(name, scope).length === names.mentionsOf(name, node).length);
}
