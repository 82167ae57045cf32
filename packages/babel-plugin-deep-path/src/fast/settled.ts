import type { types as t } from "@babel/core";
import { walk } from "@demerara/lowering";
import { unwrapped } from "@demerara/syntax";
import { assignedNames, isPrimitiveLiteral, namesIn } from "../expression-kinds.js";
import type { Writer } from "../writer.js";

const unsettledNames = new WeakMap<t.Program, Set<string>>();
const declarations = new WeakMap<t.Node, Map<string, number>>();

/**
 * Whether nothing can tell when `expression` is evaluated, or whether it is: it has no effect, cannot throw, and reads
 * nothing that changes. Such an expression can be an argument even though its entry comes later, or is skipped.
 */
export function isSettled(writer: Writer, expression: t.Node): boolean {
  const node = unwrapped(expression);
  switch (node.type) {
    case "Identifier":
      return isSettledName(writer, node);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return true;
    case "TemplateLiteral":
      return node.expressions.length === 0;
    case "UnaryExpression":
      return node.operator === "!" ? isSettled(writer, node.argument) : node.argument.type === "NumericLiteral";
    case "ArrayExpression":
      return node.elements.every((element) => !element || isSettled(writer, element));
    case "ObjectExpression":
      return node.properties.every(
        (entry) => entry.type === "ObjectProperty" && !entry.computed && isSettled(writer, entry.value),
      );
    default:
      return isPrimitiveLiteral(node);
  }
}

/** A parameter, or a variable that has its value by now, whose name nothing in the file assigns to. */
function isSettledName(writer: Writer, { name, start }: t.Identifier): boolean {
  const unsettled = findUnsettledNames(writer);
  if (unsettled.has(name) || unsettled.has("eval")) return false;
  const { ancestors } = writer.site;
  let isHoisted = false;
  for (let depth = ancestors.length - 1; depth >= 0; depth--) {
    const scope = ancestors[depth]!;
    if (scope.type === "WithStatement") return false;
    const end = declarationsOf(scope).get(name);
    // A function declaration can be called before the variables around it have their values.
    if (end !== undefined) return end <= (start ?? -1) && (!isHoisted || "params" in scope);
    isHoisted ||= scope.type === "FunctionDeclaration";
  }
  return name === "undefined";
}

/** The names that `scope` declares as parameters or with `let` and `const`, and where each declaration ends. */
function declarationsOf(scope: t.Node): Map<string, number> {
  let ends = declarations.get(scope);
  if (ends) return ends;
  declarations.set(scope, (ends = new Map()));
  const { params, param, body, init, left } = scope as unknown as Partial<Record<string, t.Node | t.Node[]>>;
  const declare = (pattern: t.Node, end: number | null | undefined): void => {
    for (const name of namesIn(pattern)) ends.set(name, end ?? Infinity);
  };
  for (const parameter of [params ?? param ?? []].flat()) declare(parameter, parameter.end);
  for (const statement of Array.isArray(body) ? body : [init ?? left ?? []].flat()) {
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (declaration?.type !== "VariableDeclaration") continue;
    // The variable of a `for…of` has no value while the list is evaluated.
    const listEnd = (scope as t.ForOfStatement).right?.end;
    for (const { id, end } of declaration.declarations) declare(id, declaration.declare ? Infinity : (listEnd ?? end));
  }
  return ends;
}

/** Names that are assigned to somewhere, or declared in a way that `declarationsOf` does not follow. */
function findUnsettledNames({ t, site }: Writer): Set<string> {
  const { program } = site.file;
  let names = unsettledNames.get(program);
  if (names) return names;
  unsettledNames.set(program, (names = new Set()));
  walk(program, t, (node) => {
    for (const name of unsettledBy(node)) names.add(name);
  });
  return names;
}

function unsettledBy(node: t.Node): string[] {
  const declaredIn = (statement: t.Node): string[] =>
    statement.type === "VariableDeclaration" ? statement.declarations.flatMap(({ id }) => namesIn(id)) : [];
  switch (node.type) {
    case "VariableDeclaration":
      return node.kind === "var" ? declaredIn(node) : [];
    case "SwitchCase":
      return node.consequent.flatMap(declaredIn);
    case "ClassDeclaration":
    case "ClassExpression":
    case "TSEnumDeclaration":
      return namesIn(node.id);
    case "CallExpression":
      return namesIn(node.callee).filter((name) => name === "eval");
    default:
      return assignedNames(node);
  }
}
