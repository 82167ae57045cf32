import type { types as t } from "@babel/core";
import { definePlugin, placeAt } from "@demerara/lowering";
import type { IfDeclarationStatement, WhileDeclarationStatement } from "@demerara/syntax";

type Conditional = IfDeclarationStatement | WhileDeclarationStatement;

export = definePlugin("conditionDeclarations", [], ({ types: t }) => {
  /** A declaration that stands alone is tested by its one name. */
  function testOf({ declaration, test }: Conditional): t.Expression {
    const { id } = declaration.declarations[0]!;
    return test ?? placeAt(t.identifier((id as t.Identifier).name), id);
  }

  function negate(test: t.Expression): t.Expression {
    return test.type === "UnaryExpression" && test.operator === "!" ? test.argument : t.unaryExpression("!", test);
  }

  /** `{ const x = e; if (x) A else B }` */
  function lowerIf(node: IfDeclarationStatement): t.Statement {
    const { declaration, consequent, alternate } = node;
    return t.blockStatement([declaration, placeAt(t.ifStatement(testOf(node), consequent, alternate), node)]);
  }

  /**
   * `while (true) { const x = e; if (!x) break; A }`. It is one loop, so labels and `continue` hold. `A` keeps its own
   * block, whose names `e` must not see. The exit has no position, as it is no branch of the user's.
   */
  function lowerWhile(node: WhileDeclarationStatement): t.Statement {
    const exit = t.ifStatement(negate(testOf(node)), t.breakStatement());
    return t.whileStatement(t.booleanLiteral(true), t.blockStatement([node.declaration, exit, node.body]));
  }

  return {
    statement: (node: Conditional) => (node.type === "IfDeclarationStatement" ? lowerIf(node) : lowerWhile(node)),
  };
});
