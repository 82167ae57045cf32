import { Carrier, nodesOf, type Construct, type Edit, type Reading, type Span } from "@demerara/syntax";
import { PARTS } from "../constructs/index.js";
import { firstFrom, tokenAfter } from "./places.js";
import type { TreeNode } from "./tree.js";

/** Where several edits insert at one offset, the lowest rank comes first. */
type RankedEdit = Edit & { rank?: number };

const startOf = ({ start }: Construct) => start;

type SyntaxReading = Required<Reading>;

/** The standard text that stands for a file, with its scopes, and with types that are near enough for rules. */
export function writeCarrier(reading: SyntaxReading, withTypes: boolean): Carrier {
  return new Writing(reading, reading.ast as unknown as TreeNode, withTypes).carrier();
}

/** What the constructs of one tree are written as. */
export class Writing {
  readonly source: string;
  private readonly rewritten = new Map<Construct, Edit[]>();
  private readonly wrappers: RankedEdit[] = [];
  private readonly declarations = new Set<string>();
  private readonly statementStarts = new Set<number>();

  constructor(
    private readonly reading: SyntaxReading,
    root: TreeNode,
    /** Whether the text is for TypeScript's checker. If not, it has the source's lines, and no types. */
    readonly withTypes: boolean,
  ) {
    this.source = reading.carrier.source;
    for (const node of nodesOf(root)) {
      if (node.type === "ExpressionStatement") this.statementStarts.add(node.start);
      for (const { write } of PARTS) write?.[node.type]?.(node, this);
    }
  }

  /** The first construct that starts at `offset` or later. */
  constructFrom(offset: number): Construct {
    const { constructs } = this.reading.carrier;
    return constructs[firstFrom(constructs, offset, startOf)]!;
  }

  tokenAfter(offset: number): number {
    return tokenAfter(this.source, offset);
  }

  startsStatement(node: TreeNode): boolean {
    return this.statementStarts.has(node.start);
  }

  /** Puts `edits` in the place of the reader's. */
  rewrite(construct: Construct, edits: Edit[]): void {
    this.rewritten.set(construct, edits);
  }

  /** Puts text around a node. Wrappers nest as their owners do. */
  wrap(node: Span | TreeNode, before: string, after: string, owner = node): void {
    const width = owner.end - owner.start;
    if (before) this.wrappers.push({ start: node.start, end: node.start, text: before, rank: 1 / width });
    this.wrappers.push({ start: node.end, end: node.end, text: after, rank: -1 / width });
  }

  /** Adds a declaration for the checker to the end of the file, once. */
  declare(text: string): void {
    if (this.withTypes) this.declarations.add(text);
  }

  /** An expression again, in parentheses, for the sake of its type. */
  copy(node: TreeNode): string {
    const { start, end } = node;
    const { constructs } = this.reading.carrier;
    const inside = constructs.slice(...[start, end].map((offset) => firstFrom(constructs, offset, startOf)));
    const edits = new Writing(this.reading, node, false).edits(inside);
    const moved = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    return `(${carry(this.source.slice(start, end), inside, moved).text})`;
  }

  carrier(): Carrier {
    const { constructs } = this.reading.carrier;
    const { length } = this.source;
    const declarations = [...this.declarations].map((text) => ({ start: length, end: length, text }));
    return carry(this.source, constructs, [...this.edits(constructs), ...declarations]);
  }

  private edits(constructs: readonly Construct[]): Edit[] {
    const kept = constructs.filter((construct) => !this.rewritten.has(construct)).flatMap(({ edits }) => edits);
    const edits: RankedEdit[] = [...kept, ...[...this.rewritten.values()].flat(), ...this.wrappers];
    return edits.sort((one, other) => (one.rank ?? 0) - (other.rank ?? 0));
  }
}

/** A carrier keeps the order of edits at one offset only within a construct, so the first is given them all. */
export function carry(source: string, constructs: readonly Construct[], edits: Edit[]): Carrier {
  return new Carrier(
    source,
    constructs.map((construct, index) => ({ ...construct, edits: index === 0 ? edits : [] })),
  );
}
