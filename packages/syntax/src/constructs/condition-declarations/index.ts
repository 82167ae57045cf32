import type { TreeNode } from "../../carrier/tree.js";
import { skipGroup, type Token } from "../../scan/token.js";
import { type ConditionConstruct, replace } from "../construct.js";
import type { Grammar, Search } from "../grammar.js";
import { moveComments, type Revival } from "../revival.js";
import { checkNames } from "./check-names.js";

export const conditionDeclarations: Grammar = {
  kinds: ["condition"],
  find: findConditions,
  revivers: { IfStatement: reviveCondition, WhileStatement: reviveCondition },
  check: checkNames,
};

function findConditions({ tokens, found }: Search): void {
  for (let index = 1; index < tokens.length - 2; index++) {
    if (tokens[index]!.text !== "(") continue;
    const { text: keyword } = tokens[index - 1]!;
    if (keyword !== "if" && keyword !== "while" && keyword !== "switch") continue;
    const declarator = tokens[index + 1]!;
    if (!startsDeclaration(declarator, tokens[index + 2]!)) continue;

    if (keyword !== "switch" && declarator.text !== "var") found.constructs.push(conditionAt(tokens, index));
    // The parser stops here only if the guess is withdrawn, as it is after `do`.
    const { start, end } = declarator;
    found.suspects.push({ from: start, to: start, fault: { start, end, code: "misplaced-declaration" } });
  }
}

/** Outside strict code, `let` may also be a variable. */
function startsDeclaration({ text }: Token, next: Token): boolean {
  if (text !== "let") return text === "const" || text === "var";
  return next.kind === "name" ? next.text !== "in" && next.text !== "instanceof" : /^[[{]$/.test(next.text);
}

function conditionAt(tokens: Token[], opener: number): ConditionConstruct {
  const keyword = tokens[opener - 1]!;
  const { partner } = tokens[opener]!;
  const closer = tokens[partner];
  let at = opener + 1;
  while (at < partner && tokens[at]!.text !== ";") at = skipGroup(tokens, at);
  const hasTest = at < partner;

  const edits = [replace(tokens[opener]!, keyword.text === "if" ? "(0){" : "(0)if(0){")];
  if (hasTest) edits.push(replace(tokens[at]!, `;}else ${keyword.text}(`));
  else if (closer) edits.push(replace(closer, `}else ${keyword.text}(0)`));
  // With nothing to close the parenthesis, a block would hide that. A loop's head does not.
  else edits[0]!.text = "(0)for(";
  return { kind: "condition", start: keyword.start, end: (closer ?? keyword).end, hasTest, edits };
}

function reviveCondition(statement: TreeNode, revival: Revival): void {
  const construct = revival.constructAt(revival.start(statement));
  if (construct?.kind !== "condition") return;
  const isLoop = statement.type === "WhileStatement";
  const { consequent: block, alternate: carried } = isLoop ? statement.body : statement;
  const declaration: TreeNode | undefined = block?.body?.[0];
  if (carried?.type !== statement.type || declaration?.type !== "VariableDeclaration" || block.body.length > 1) return;

  moveComments(statement.test, declaration);
  statement.type = isLoop ? "WhileDeclarationStatement" : "IfDeclarationStatement";
  statement.declaration = declaration;
  statement.test = construct.hasTest ? carried.test : null;
  for (const field of isLoop ? ["body"] : ["consequent", "alternate"]) statement[field] = carried[field];
  revival.confirm(construct, statement);

  const [first, second] = declaration.declarations;
  if (!construct.hasTest && (second || first?.id.type !== "Identifier" || !first.init)) {
    revival.fault(revival.span(declaration), "declaration-without-test");
  }
}
