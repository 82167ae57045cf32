import { nodesOf, restore, type Carrier, type Construct } from "@demerara/syntax";
import { PARTS } from "../constructs/index.js";
import { noteForks, type Fork } from "./forks.js";
import { Places, tokenAfter } from "./places.js";
import { Scopes } from "./scopes.js";
import type { ParseResult } from "./stock-parser.js";
import { sourceTokens } from "./tokens.js";
import type { TreeNode } from "./tree.js";

/** Makes what a stock parser gave for a carrier the tree, tokens and scopes of the source, in place. */
export class Restoring {
  readonly source: string;
  readonly scopes: Scopes;
  /** For a construct to keep a node of its carrier, from `prepare` to `shape`. */
  readonly notes = new Map<TreeNode, TreeNode>();
  /** For `shape` to list the nodes at which a code path forks. */
  readonly forks: Fork[] = [];
  private readonly places: Places;
  private readonly constructs: Map<number, Construct>;
  private readonly carriedFields = new Map<TreeNode, TreeNode>();

  constructor(
    private readonly carrier: Carrier,
    private readonly result: Required<Pick<ParseResult, "scopeManager">> & ParseResult,
  ) {
    this.source = carrier.source;
    this.scopes = new Scopes(result.scopeManager);
    this.places = new Places(carrier.source);
    this.constructs = new Map(carrier.constructs.map((construct) => [construct.start, construct]));
  }

  run(): void {
    const { carrier, places } = this;
    const { ast } = this.result;
    ast.tokens = sourceTokens(carrier, ast.tokens, places);
    ast.comments = ast.comments.filter((comment: TreeNode) => !this.isAdded(comment));
    ast.body = ast.body.filter((statement: TreeNode) => !this.isAdded(statement));
    this.scopes.dropAdded((node) => this.isAdded(node));
    this.visit("prepare");

    const nodes = nodesOf(ast);
    for (const node of nodes) {
      if (node.type === "MemberExpression" || node.type === "Property") this.carriedFields.set(node, { ...node });
    }
    // The reader takes lines to be the source's, and a copy that was made for its type may have added some.
    for (const node of [...nodes, ...ast.comments]) node.loc = places.of(this.startOf(node), this.endOf(node)).loc;
    restore(carrier, ast);
    this.visit("shape", nodes);
    this.scopes.dropReferencesOutside(ast);
    noteForks(ast, this.forks);
  }

  private visit(step: "prepare" | "shape", nodes = nodesOf(this.result.ast)): void {
    for (const node of nodes) {
      const { type } = node;
      for (const part of PARTS) if (node.type === type) part[step]?.[type]?.(node, this);
    }
  }

  /** For `prepare`: where a node starts in the source. */
  startOf(node: TreeNode): number {
    return this.carrier.toSource(node.range[0]);
  }

  private endOf(node: TreeNode): number {
    return this.carrier.toSource(node.range[1]);
  }

  /** For `prepare`: whether only the carrier has it. */
  isAdded(node: TreeNode): boolean {
    return this.startOf(node) === this.endOf(node);
  }

  /** For `prepare`: the construct that starts where `node` does. */
  constructAt(node: TreeNode): Construct | undefined {
    return this.constructs.get(this.startOf(node));
  }

  /** For `shape`: the fields that a member access or a property had before the reader made it a construct. */
  carried(node: TreeNode): TreeNode {
    return this.carriedFields.get(node)!;
  }

  /** For `shape`: the position of the brackets around a property's computed key. */
  bracketed(property: TreeNode, key: TreeNode): ReturnType<Places["of"]> {
    let closer = tokenAfter(this.source, key.range[1]);
    while (this.source[closer] === ")") closer = tokenAfter(this.source, closer + 1);
    return this.places.of(property.range[0], closer + 1);
  }

  /** Tells the type checker's side that `node` stands for the same code as `original`. */
  alias(node: TreeNode, original: TreeNode): void {
    const typeScriptNodes = this.result.services?.esTreeNodeToTSNodeMap;
    typeScriptNodes?.set(node, typeScriptNodes.get(original));
  }
}
