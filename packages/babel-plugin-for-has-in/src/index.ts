import type { types as t } from "@babel/core";
import { definePlugin, placeAt } from "@demerara/lowering";
import type { ForHasInStatement } from "@demerara/syntax";

type Target = ForHasInStatement["left"];

export = definePlugin("forHasIn", [], ({ types: t }) => {
  const member = (object: t.Expression, name: string): t.Expression => t.memberExpression(object, t.identifier(name));

  /** The name that the loop declares anew for each turn, if that is all its target is. */
  function freshName(target: Target): string | undefined {
    if (target.type !== "VariableDeclaration" || target.kind === "var") return undefined;
    const { id } = target.declarations[0]!;
    return id.type === "Identifier" ? id.name : undefined;
  }

  function assign(target: Target, key: t.Identifier): t.Statement {
    if (target.type !== "VariableDeclaration")
      return t.expressionStatement(t.assignmentExpression("=", target as t.LVal, key));
    return t.variableDeclaration(target.kind, [t.variableDeclarator(target.declarations[0]!.id, key)]);
  }

  return {
    /**
     * `for (const key in _object = object) { if (!hasOwnProperty.call(_object, key)) continue; body }`. Unlike a loop
     * over `Object.keys`, it skips a key that is deleted before its turn.
     */
    statement({ left, right, body }: ForHasInStatement, site) {
      const object = site.temporary("object");
      const ownName = freshName(left);
      // Any other target would show that an inherited key was assigned to it.
      const key = ownName ?? site.file.uniqueName("key");
      const target = ownName ? left : t.variableDeclaration("const", [t.variableDeclarator(t.identifier(key))]);

      const hasOwn = ["prototype", "hasOwnProperty", "call"].reduce(member, site.file.global("Object"));
      const isOwn = t.callExpression(hasOwn, [t.identifier(object), t.identifier(key)]);
      const guard = t.ifStatement(t.unaryExpression("!", isOwn), t.continueStatement());
      const turn = ownName ? [guard, body] : [guard, placeAt(assign(left, t.identifier(key)), left), body];

      const kept = t.assignmentExpression("=", t.identifier(object), right);
      // Sloppy code may give a `var` a first value here.
      const first = left.type === "VariableDeclaration" ? left.declarations[0]! : undefined;
      const start = first?.init && t.assignmentExpression("=", t.cloneNode(first.id as t.Identifier), first.init);
      return t.forInStatement(target, start ? t.sequenceExpression([start, kept]) : kept, t.blockStatement(turn));
    },
  };
});
