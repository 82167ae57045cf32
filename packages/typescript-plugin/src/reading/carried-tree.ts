import type { Carrier, Construct, Span } from "@demerara/syntax";
import type * as ts from "typescript";

export type TypeScript = typeof ts;

/** TypeScript's parse of a file's carrier. Unlike Babel's, it gives a tree for a file that is half typed. */
export class CarriedTree {
  readonly file: ts.SourceFile;
  private readonly constructs: Map<number, Construct>;

  /** A standard file has no `carrier`. */
  constructor(
    readonly ts: TypeScript,
    fileName: string,
    readonly source: string,
    private readonly carrier?: Carrier,
  ) {
    const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    this.file = ts.createSourceFile(fileName, carrier?.text ?? source, options, true);
    this.constructs = new Map(carrier?.constructs.map((construct) => [construct.start, construct]));
  }

  /** Every node, each before its children. It does not recurse, as trees can be very deep. */
  nodes(): ts.Node[] {
    const nodes: ts.Node[] = [this.file];
    for (const node of nodes) this.ts.forEachChild(node, (child) => void nodes.push(child));
    return nodes;
  }

  toSource(offset: number): number {
    return this.carrier?.toSource(offset) ?? offset;
  }

  spanOf(node: ts.Node): Span {
    return { start: this.toSource(node.getStart(this.file)), end: this.toSource(node.end) };
  }

  /** With the comments before it, as one of them may be a JSDoc cast. */
  fullSpanOf(node: ts.Node): Span {
    return { start: this.toSource(node.pos), end: this.toSource(node.end) };
  }

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  constructAt(offset: number): Construct | undefined {
    return this.constructs.get(offset);
  }

  get syntaxErrors(): readonly ts.DiagnosticWithLocation[] {
    return (this.file as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics;
  }
}
