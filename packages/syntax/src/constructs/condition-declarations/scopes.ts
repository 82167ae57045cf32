import { boundNames } from "../../carrier/patterns.js";
import { eachChild, type TreeNode } from "../../carrier/tree.js";
import { isTypeOnly } from "../../type-only.js";

export interface Scope {
  /** A `var` rises to the nearest `"function"`. An `"else"` declares nothing, and its parent is its condition. */
  kind: "function" | "block" | "condition" | "else";
  parent: Scope | undefined;
  names: Set<string>;
}

interface Scoped {
  node: TreeNode;
  scope: Scope;
}

export interface Survey {
  /** Each mention of a value's name that some condition declares. A declaration counts, and finds itself. */
  uses: Scoped[];
  /** Each name that a `var` declares. */
  variables: Scoped[];
}

const SCOPE_KINDS = new Map<string, Scope["kind"]>([
  ["IfDeclarationStatement", "condition"],
  ["WhileDeclarationStatement", "condition"],
  ["StaticBlock", "function"],
  ["TSModuleBlock", "function"],
  ..."BlockStatement CatchClause ClassExpression ForHasInStatement ForInStatement ForOfStatement ForStatement"
    .split(" ")
    .map((type) => [type, "block"] as const),
]);
const NAMED_DECLARATIONS = /^(Function|Class|Enum|TSEnum|TSModule|TSImportEquals)Declaration$|^TSDeclareFunction$/;
const TYPE_DECLARATIONS = /^(TSInterfaceDeclaration|TSTypeAliasDeclaration|InterfaceDeclaration|TypeAlias|OpaqueType)$/;
/** The fields that hold a type, or a name that is no variable's. */
const NOT_VALUES = new Set(
  `exported implements imported label meta returnType superTypeArguments superTypeParameters typeAnnotation
   typeArguments typeParameters`.split(/\s+/),
);

/** Finds the scopes of a revived tree of Babel's. It does not recurse, as trees can be very deep. */
export function surveyScopes(program: TreeNode): Survey {
  const mentions: Scoped[] = [];
  const variables: Scoped[] = [];
  const conditions: Scope[] = [];
  const pending: Scoped[] = [{ node: program, scope: open("function", undefined) }];

  for (const { node, scope: outer } of pending) {
    if (isTypeOnly(node) || TYPE_DECLARATIONS.test(node.type)) continue;
    if (node.type === "Identifier" || node.type === "JSXIdentifier") mentions.push({ node, scope: outer });
    const scope = scopeInside(node, outer);
    if (scope !== outer && scope.kind === "condition") conditions.push(scope);

    if (node.type === "VariableDeclaration") {
      const names: TreeNode[] = node.declarations.flatMap(({ id }: TreeNode) => boundNames(id));
      declare(node.kind === "var" ? functionAround(scope) : scope, names);
      if (node.kind === "var") for (const name of names) variables.push({ node: name, scope });
    } else if (NAMED_DECLARATIONS.test(node.type)) {
      declare(outer, boundNames(node.id));
    } else if (/^Import\w*Specifier$/.test(node.type)) {
      declare(scope, [node.local]);
    }

    eachChild(node, (child, field) => {
      if (isValue(node, field, child)) pending.push({ node: child, scope: scopeOfField(node, field, scope, outer) });
    });
  }
  const declared = new Set(conditions.flatMap(({ names }) => [...names]));
  return { uses: mentions.filter(({ node }) => declared.has(node.name)), variables };
}

function scopeInside(node: TreeNode, outer: Scope): Scope {
  // The cases of a switch share one block, and only an entry's value sees the name after `as`.
  if (node.type === "SwitchStatement") return open("block", outer);
  if (node.type === "OldValueProperty") return open("block", outer, [node.name]);
  const kind = Array.isArray(node.params) && node.body ? "function" : SCOPE_KINDS.get(node.type);
  if (!kind) return outer;
  const ownName = node.type.endsWith("Expression") ? node.id : undefined;
  return open(kind, outer, [ownName, node.param, ...(node.params ?? [])].flatMap(boundNames));
}

function scopeOfField({ type }: TreeNode, field: string, scope: Scope, outer: Scope): Scope {
  if (type === "IfDeclarationStatement" && field === "alternate") return open("else", scope);
  return field === "key" || field === "path" || field === "discriminant" ? outer : scope;
}

function isValue(parent: TreeNode, field: string, child: TreeNode): boolean {
  if (NOT_VALUES.has(field) || parent.type === "PrivateName" || parent.type === "JSXNamespacedName") return false;
  if (field === "key" || field === "property") return Boolean(parent.computed);
  if (child.type !== "JSXIdentifier" || field === "object") return parent.type !== "TSEnumMember" || field !== "id";
  return parent.type === "JSXOpeningElement" && !/^[a-z]/.test(child.name);
}

function open(kind: Scope["kind"], parent: Scope | undefined, names: TreeNode[] = []): Scope {
  return { kind, parent, names: new Set(names.map(({ name }) => name)) };
}

function declare(scope: Scope, names: TreeNode[]): void {
  for (const { name } of names) scope.names.add(name);
}

function functionAround(scope: Scope): Scope {
  while (scope.kind !== "function") scope = scope.parent!;
  return scope;
}
