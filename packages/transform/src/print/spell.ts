// The text of generated nodes. It is all on one line, and stops at the user's nodes, whose own text is kept.
import type * as t from "@babel/types";
import {
  ASSIGNMENT,
  CHAIN,
  CONDITIONAL,
  MEMBER,
  operandPrecedences,
  precedenceOf,
  SEQUENCE,
  UNARY,
} from "./precedence.js";

export type Part = string | t.Node | false | null | undefined | Part[];

type Spellings = { [Type in t.Node["type"]]?: (node: Extract<t.Node, { type: Type }>) => Part };

/** A child, in parentheses if it binds less tightly than `least`. */
function operand(node: t.Node | null | undefined, least = ASSIGNMENT): Part {
  return node && precedenceOf(node) < least ? ["(", node, ")"] : node;
}

function joined(parts: readonly Part[], separator: string): Part {
  return parts.map((part, index) => [index > 0 && separator, part]);
}

function list(nodes: ReadonlyArray<t.Node | null>): Part {
  return joined(
    nodes.map((node) => operand(node)),
    ", ",
  );
}

function braced(nodes: readonly t.Node[]): Part {
  return nodes.length > 0 ? ["{ ", list(nodes), " }"] : "{}";
}

/** An expression where one that starts with a brace or a keyword would be read as a statement. */
function leading(node: t.Node, least: number): Part {
  return /^(Object|Function|Class)/.test(leftmost(node).type) ? ["(", node, ")"] : operand(node, least);
}

export function leftmost(node: t.Node): t.Node {
  if (node.type === "UpdateExpression" && !node.prefix) return leftmost(node.argument);
  const { object, callee, left, test, tag, expression, expressions } = node as unknown as Record<string, t.Node>;
  const isPrefixed = /^(New|Parenthesized|Function|ArrowFunction)Expression$|^TemplateLiteral$/.test(node.type);
  const first = object ?? callee ?? left ?? test ?? tag ?? expression ?? (expressions as unknown as t.Node[])?.[0];
  return first && !isPrefixed ? leftmost(first) : node;
}

function link(node: t.Node, head: t.Node): Part {
  return operand(head, node.type.startsWith("Optional") && !head.extra?.parenthesized ? CHAIN : MEMBER);
}

function member(node: t.MemberExpression | t.OptionalMemberExpression): Part {
  const { object, property, computed, optional } = node;
  const access = computed
    ? [optional && "?.", "[", operand(property, SEQUENCE), "]"]
    : [optional ? "?." : ".", property];
  return [link(node, object), access];
}

function call(node: t.CallExpression | t.OptionalCallExpression): Part {
  const { callee, optional, typeArguments, typeParameters } = node;
  return [link(node, callee), optional && "?.", typeArguments ?? typeParameters, "(", list(node.arguments), ")"];
}

function binary(node: t.BinaryExpression | t.LogicalExpression): Part {
  const [left, right] = operandPrecedences(node);
  // After a type, `<` and `|` would be read as more of it.
  const isTyped = /^TS(As|Satisfies)/.test(node.left.type);
  return [operand(node.left, isTyped ? MEMBER : left), ` ${node.operator} `, operand(node.right, right)];
}

function ordinaryFunction({ async, generator, id, params, body }: t.FunctionDeclaration | t.FunctionExpression): Part {
  return [async && "async ", generator ? "function* " : "function ", id, "(", list(params), ") ", body];
}

function declaration({ kind, declarations }: t.VariableDeclaration): Part {
  return [`${kind} `, list(declarations)];
}

function loopHead(node: t.Node | null | undefined): Part {
  return node?.type === "VariableDeclaration" ? declaration(node) : operand(node, MEMBER);
}

function from(node: t.ImportDeclaration | t.ExportNamedDeclaration | t.ExportAllDeclaration): Part {
  return [node.source, Boolean(node.attributes?.length) && [" with ", braced(node.attributes!)], ";"];
}

/** The names of an import or export: those that stand alone, then those in braces. */
function clause(specifiers: readonly t.Node[]): Part {
  const named = specifiers.filter(({ type }) => type === "ImportSpecifier" || type === "ExportSpecifier");
  const others = specifiers.filter((specifier) => !named.includes(specifier));
  return joined([...others, ...(named.length > 0 || others.length === 0 ? [braced(named)] : [])], ", ");
}

function kindOf(kind: string | null | undefined): Part {
  return kind && kind !== "value" && `${kind} `;
}

function renamed(kind: string | null | undefined, name: t.Node, alias: t.Node): Part {
  return [kindOf(kind), name, " as ", alias];
}

/** An escape stands for what would end a line, or the `<script>` that the text may be in. */
export function safeText(text: string): string {
  return text.replace(/[\u2028\u2029]|(?<=<)\/(?=script)/gi, (found) =>
    found === "/" ? "\\/" : `\\u${found.charCodeAt(0).toString(16)}`,
  );
}

const SPELLINGS: Spellings = {
  Identifier: ({ name, optional, typeAnnotation }) => [name, optional && "?", typeAnnotation],
  JSXIdentifier: ({ name }) => name,
  PrivateName: ({ id }) => `#${id.name}`,
  ThisExpression: () => "this",
  Import: () => "import",
  MetaProperty: ({ meta, property }) => `${meta.name}.${property.name}`,
  StringLiteral: ({ value, extra }) =>
    safeText(extra?.rawValue === value ? (extra.raw as string) : JSON.stringify(value)),
  NumericLiteral: ({ value }) => String(value),
  BigIntLiteral: ({ value }) => `${value}n`,
  BooleanLiteral: ({ value }) => String(value),
  NullLiteral: () => "null",
  TemplateElement: ({ value }) => value.raw,
  TemplateLiteral: ({ quasis, expressions }) => [
    "`",
    quasis.map(({ value, tail }, index) => [value.raw, !tail && ["${", operand(expressions[index], SEQUENCE), "}"]]),
    "`",
  ],
  ArrayExpression: ({ elements }) => ["[", list(elements), elements.at(-1) === null && ",", "]"],
  ArrayPattern: ({ elements }) => ["[", list(elements), elements.at(-1) === null && ",", "]"],
  ObjectExpression: ({ properties }) => braced(properties),
  ObjectPattern: ({ properties }) => braced(properties),
  ObjectProperty: ({ key, computed, value }) => [computed ? ["[", operand(key), "]"] : key, ": ", operand(value)],
  SpreadElement: ({ argument }) => ["...", operand(argument)],
  RestElement: ({ argument }) => ["...", argument],
  AssignmentPattern: ({ left, right }) => [left, " = ", operand(right)],
  MemberExpression: member,
  OptionalMemberExpression: member,
  CallExpression: call,
  OptionalCallExpression: call,
  NewExpression: ({ callee, arguments: given }) => [
    "new ",
    callee.type === "Identifier" ? callee : ["(", callee, ")"],
    ["(", list(given), ")"],
  ],
  ImportExpression: ({ phase, source, options }) => [
    phase ? `import.${phase}(` : "import(",
    list(options ? [source, options] : [source]),
    ")",
  ],
  TaggedTemplateExpression: ({ tag, typeParameters, quasi }) => [operand(tag, MEMBER), typeParameters, quasi],
  ParenthesizedExpression: ({ expression }) => ["(", expression, ")"],
  TSNonNullExpression: ({ expression }) => [operand(expression, CHAIN), "!"],
  UnaryExpression: ({ operator, argument }) => [operator, operand(argument, UNARY)],
  AwaitExpression: ({ argument }) => ["await ", operand(argument, UNARY)],
  YieldExpression: ({ delegate, argument }) => [delegate ? "yield*" : "yield", argument && [" (", argument, ")"]],
  BinaryExpression: binary,
  LogicalExpression: binary,
  ConditionalExpression: ({ test, consequent, alternate }) => [
    operand(test, CONDITIONAL + 1),
    [" ? ", operand(consequent, CONDITIONAL), " : ", operand(alternate)],
  ],
  AssignmentExpression: ({ left, operator, right }) => [operand(left, MEMBER), ` ${operator} `, operand(right)],
  SequenceExpression: ({ expressions }) => list(expressions),
  ArrowFunctionExpression: ({ async, params, body }) => [
    [async && "async ", "(", list(params), ") => "],
    body.type === "BlockStatement" ? body : leading(body, ASSIGNMENT),
  ],
  FunctionExpression: ordinaryFunction,
  FunctionDeclaration: ordinaryFunction,

  EmptyStatement: () => ";",
  ExpressionStatement: ({ expression }) => [leading(expression, SEQUENCE), ";"],
  BlockStatement: ({ body }) => ["{ ", joined(body, " "), " }"],
  VariableDeclaration: (node) => [declaration(node), ";"],
  VariableDeclarator: ({ id, init }) => [id, init && [" = ", operand(init)]],
  // With the parentheses, a line break may come before the value.
  ReturnStatement: ({ argument }) => ["return", argument && [" (", argument, ")"], ";"],
  ThrowStatement: ({ argument }) => ["throw (", argument, ");"],
  BreakStatement: ({ label }) => (label ? `break ${label.name};` : "break;"),
  ContinueStatement: ({ label }) => (label ? `continue ${label.name};` : "continue;"),
  LabeledStatement: ({ label, body }) => [`${label.name}: `, body],
  IfStatement: ({ test, consequent, alternate }) => [
    ["if (", operand(test, SEQUENCE), ") ", consequent],
    alternate && [" else ", alternate],
  ],
  WhileStatement: ({ test, body }) => ["while (", operand(test, SEQUENCE), ") ", body],
  ForStatement: ({ init, test, update, body }) => ["for (", loopHead(init), ";", test, ";", update, ") ", body],
  ForInStatement: ({ left, right, body }) => ["for (", loopHead(left), " in ", operand(right), ") ", body],

  ImportDeclaration: (node) => [
    ["import ", kindOf(node.importKind), node.phase && `${node.phase} `],
    node.specifiers.length > 0 && [clause(node.specifiers), " from "],
    from(node),
  ],
  ImportSpecifier: ({ importKind, imported, local }) => renamed(importKind, imported, local),
  ImportDefaultSpecifier: ({ local }) => local,
  ImportNamespaceSpecifier: ({ local }) => ["* as ", local],
  ImportAttribute: ({ key, value }) => [key, ": ", value],
  ExportNamedDeclaration: (node) => [
    "export ",
    node.declaration ?? [kindOf(node.exportKind), clause(node.specifiers), node.source ? [" from ", from(node)] : ";"],
  ],
  ExportAllDeclaration: (node) => ["export ", kindOf(node.exportKind), "* from ", from(node)],
  ExportSpecifier: ({ exportKind, local, exported }) => renamed(exportKind, local, exported),
  ExportNamespaceSpecifier: ({ exported }) => ["* as ", exported],
};

/** A node's own tokens, with its children between them. */
export function spell(node: t.Node): Part {
  const spelling = SPELLINGS[node.type] as ((node: t.Node) => Part) | undefined;
  if (!spelling) throw new TypeError(`@demerara/transform cannot write a new or changed ${node.type}.`);
  return spelling(node);
}
