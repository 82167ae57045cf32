import { nodesOf } from "@demerara/syntax";
import type { Scope } from "eslint";
import type * as ES from "estree";
import { trimmed, type TreeNode } from "./tree.js";

const standard = (node: TreeNode) => node as unknown as ES.Node;

/** Makes the scopes that were analysed in a carrier those of the source. */
export class Scopes {
  private readonly moved = new Map<object, Scope.Scope>();

  constructor(private readonly manager: Scope.ScopeManager) {
    const acquire = manager.acquire.bind(manager);
    manager.acquire = (node, inner) => acquire(node, inner) ?? this.moved.get(node) ?? null;
  }

  /** Drops the scopes and variables that only the carrier has. */
  dropAdded(isAdded: (node: TreeNode) => boolean): void {
    const isOwn = (scope: Scope.Scope) => !isAdded(scope.block as TreeNode);
    keep(this.manager.scopes, isOwn);
    for (const { childScopes, variables, set } of this.manager.scopes) {
      keep(childScopes, isOwn);
      keep(variables, ({ name, identifiers: [first] }) => !(first && isAdded(first as TreeNode) && set.delete(name)));
    }
  }

  /** Drops the uses of names that only the carrier has. */
  dropReferencesOutside(tree: TreeNode): void {
    const nodes = new Set<object>(nodesOf(tree).filter(({ type }) => type !== "PathName"));
    for (const { references, through, variables } of this.manager.scopes) {
      for (const list of [references, through, ...variables.map((variable) => variable.references)])
        keep(list, ({ identifier }) => nodes.has(identifier));
    }
  }

  /** Gives the scope of `block` to another node. */
  move(block: TreeNode, node: TreeNode): void {
    const scope = this.manager.acquire(standard(block))!;
    scope.block = standard(node);
    this.moved.set(node, scope);
  }

  /** Makes the function `carried`, whose parameter is `name`, a block around the value of `entry` with a constant. */
  makeConstant(carried: TreeNode, entry: TreeNode, name: TreeNode): void {
    const scope = this.manager.acquire(standard(carried))!;
    const { variableScope } = scope.upper!;
    for (const inner of blocksOf(scope)) inner.variableScope = variableScope;
    Object.assign(scope, { type: "block", block: entry });
    this.moved.set(name, scope).set(entry.value, scope);
    keep(scope.variables, (variable) => variable.name === name.name || !scope.set.delete(variable.name));

    const parent: TreeNode = { ...trimmed(name), type: "VariableDeclaration", kind: "const", parent: entry };
    const node = { ...trimmed(name), type: "VariableDeclarator", id: name, init: null, parent };
    parent.declarations = [node];
    Object.assign(scope.variables[0]!.defs[0]!, { type: "Variable", node, parent });
  }

  markUsed(declaration: TreeNode): void {
    for (const variable of this.manager.getDeclaredVariables(standard(declaration)))
      Object.assign(variable, { eslintUsed: true });
  }

  /** Each identifier that refers to a name of `declaration`. */
  usesOf(declaration: TreeNode): object[] {
    const variables = this.manager.getDeclaredVariables(standard(declaration));
    return variables.flatMap(({ references }) => references.map(({ identifier }) => identifier));
  }
}

/** A function's scope, and those within it that belong to no other function. */
function blocksOf(scope: Scope.Scope): Scope.Scope[] {
  return [scope, ...scope.childScopes.filter((child) => child.variableScope !== child).flatMap(blocksOf)];
}

/** Filters in place, as the lists are shared. */
function keep<Item>(items: Item[], isKept: (item: Item) => boolean): void {
  let length = 0;
  for (const item of items) if (isKept(item)) items[length++] = item;
  items.length = length;
}
