import type { Carrier } from "../carrier/carrier.js";
import type { Lines } from "../carrier/lines.js";
import { endOf, startOf, type TreeNode } from "../carrier/tree.js";
import type { ErrorCode, ErrorDetails } from "../errors/catalogue.js";
import { triviaEnd } from "../scan/lexemes.js";
import type { Construct, Fault, Span } from "./construct.js";

/** The record of one check of a carrier's guesses against the tree that was parsed from it. */
export class Revival {
  readonly source: string;
  /** Each confirmed construct, with its node. */
  readonly confirmed = new Map<Construct, TreeNode>();
  readonly faults: Fault[] = [];
  /** Nodes that are assigned to. */
  readonly targets = new Set<TreeNode>();
  /** Nodes that are a whole statement. */
  readonly statements = new Set<TreeNode>();
  /** The object literals that carry the entries of an update or a merge. */
  readonly updateEntries = new Set<TreeNode>();
  private readonly byStart: Map<number, Construct>;

  constructor(
    carrier: Carrier,
    private readonly lines: Lines,
  ) {
    this.source = carrier.source;
    this.byStart = new Map(carrier.constructs.map((construct) => [construct.start, construct]));
  }

  constructAt(offset: number): Construct | undefined {
    return this.byStart.get(offset);
  }

  /** The construct that starts right after `operand` and any parentheses around it. */
  constructAfter(operand: TreeNode): Construct | undefined {
    let at = triviaEnd(this.source, this.end(operand));
    while (this.source[at] === ")") at = triviaEnd(this.source, at + 1);
    return this.byStart.get(at);
  }

  /** Where a node starts in the source text. */
  start(node: TreeNode): number {
    return startOf(node) - this.lines.base;
  }

  end(node: TreeNode): number {
    return endOf(node) - this.lines.base;
  }

  confirm(construct: Construct, node: TreeNode): void {
    this.confirmed.set(construct, node);
    if (construct.fault) this.faults.push(construct.fault);
  }

  fault({ start, end }: Span, code: ErrorCode, details?: ErrorDetails): void {
    this.faults.push({ start, end, code, details });
  }

  span(node: TreeNode): Span {
    return { start: this.start(node), end: this.end(node) };
  }

  /** A new node, with the position fields that `sibling` has. */
  createNode(type: string, { start, end }: Span, sibling: TreeNode): TreeNode {
    const { lines } = this;
    const node: TreeNode = { type };
    if (sibling.start !== undefined) {
      node.start = start + lines.base;
      node.end = end + lines.base;
    }
    if (sibling.range) node.range = [start + lines.base, end + lines.base];
    if (sibling.loc) node.loc = { ...sibling.loc, start: lines.positionAt(start), end: lines.positionAt(end) };
    return node;
  }
}

/** Hands the comments that Babel attached to a carrier's own node to one that stays. */
export function moveComments(from: TreeNode, to: TreeNode): void {
  for (const field of ["leadingComments", "innerComments", "trailingComments"]) {
    if (from[field]) to[field] = [...(to[field] ?? []), ...from[field]];
  }
}

/** Changes a node in place, so that its parent and its comments need not be told. */
export function becomeNode(node: TreeNode, type: string, dropped: string[]): void {
  node.type = type;
  for (const field of dropped) if (field in node) node[field] = undefined;
}
