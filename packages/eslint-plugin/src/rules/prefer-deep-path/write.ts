import type { AST, Rule, SourceCode } from "eslint";
import type * as ES from "estree";
import { asStandard, type AnyNode, type Entry } from "../../nodes.js";
import { writtenKey } from "../keys.js";
import type { Analysis, Nest } from "./nests.js";
import { nameOldValue, oldValueOf, proofOf, type OldValue } from "./old-values.js";

/** With more entries than this, one merge reads better than a path for each. */
const MOST_PATHS = 3;

/** The text for a nest's property, and the expressions that it no longer has. */
export function writeNest(nest: Nest, analysis: Analysis): { text: string; dropped: AnyNode[] } {
  const writer = new Writer(analysis);
  return { text: writer.nest(nest, ""), dropped: writer.dropped };
}

class Writer {
  readonly dropped: AnyNode[] = [];
  private readonly sourceCode: SourceCode;

  constructor(private readonly analysis: Analysis) {
    this.sourceCode = analysis.sourceCode;
  }

  /** `prefix` is the path that leads to the nest's own key. */
  nest(nest: Nest, prefix: string): string {
    this.dropped.push(nest.spread);
    const path = prefix + this.step(nest.property, prefix);
    const olds = nest.entries.map(({ entry, nest: inner }) =>
      inner ? undefined : oldValueOf(entry, nest, this.analysis),
    );
    const proof = this.suitsPaths(nest, olds) ? proofOf(nest, this.analysis) : undefined;
    return proof ? this.paths(nest, proof === "asserted" ? `${path}!` : path, olds) : this.merge(nest, path, olds);
  }

  /** Paths are for where the read that throws on a missing step goes away, since a path throws there too. */
  private suitsPaths({ property, literal, entries }: Nest, olds: Array<OldValue | undefined>): boolean {
    const { sourceCode } = this;
    const key = writtenKey(property);
    const readsOld = key !== undefined && olds.some((old) => old?.needsContainer);
    if (!(readsOld || entries.some(({ nest }) => nest)) || (key !== undefined && key in Object.prototype)) return false;
    if (entries.length > MOST_PATHS || entries.some(({ entry }) => entry.type !== "Property" || entry.shorthand))
      return false;
    // Each path evaluates the keys anew, and copies its container only after its value.
    const isOneMerge = entries.length === 1 && entries[0]!.nest;
    if (!isOneMerge && this.analysis.effects.between(...literal.range!)) return false;
    const values = entries.map(({ entry }) => (entry as ES.Property).value);
    const inValues = values.reduce((count, value) => count + sourceCode.getCommentsInside(value).length, 0);
    return sourceCode.getCommentsInside(literal).length === inValues;
  }

  private paths({ property, entries }: Nest, path: string, olds: Array<OldValue | undefined>): string {
    const { sourceCode } = this;
    const margin = this.marginOf(property);
    const newline = sourceCode.text.includes("\r\n") ? "\r\n" : "\n";
    const texts = entries.map(({ entry, nest }, at) => {
      const text = nest ? this.nest(nest, path) : this.entry(entry as ES.Property, path, olds[at]);
      // The lines of a template are data.
      const hasLongToken = sourceCode.getTokens(asStandard(entry)).some(({ loc }) => loc.start.line < loc.end.line);
      return hasLongToken ? text : text.replaceAll(`\n${this.marginOf(entry)}`, `\n${margin}`);
    });
    return texts.join(property.loc!.start.line < property.loc!.end.line ? `,${newline}${margin}` : ", ");
  }

  /** The nested literal as it is laid out, without its spread. */
  private merge({ literal, spread, entries }: Nest, path: string, olds: Array<OldValue | undefined>): string {
    const edits = entries.flatMap(({ entry, nest }, at): Rule.Fix[] => {
      const old = olds[at]?.needsContainer ? undefined : olds[at];
      if (!nest && !old) return [];
      return [{ range: entry.range!, text: nest ? this.nest(nest, "") : this.entry(entry as ES.Property, "", old) }];
    });
    return `${path}.${this.edited(literal.range!, [{ range: this.withSeparator(spread), text: "" }, ...edits])}`;
  }

  private entry(entry: ES.Property, prefix: string, old: OldValue | undefined): string {
    const colon = this.sourceCode.getTokenAfter(entry.key, ({ value }) => value === ":")!;
    const name = old ? nameOldValue(entry, this.sourceCode) : "";
    const reads = old?.reads ?? [];
    this.dropped.push(...reads);
    // `typeof(a || {}).b` has no space for the name to stand after.
    const spaceBefore = (read: ES.Node) => (/\w/.test(this.sourceCode.text[read.range![0] - 1]!) ? " " : "");
    const edits = reads.map((read) => ({ range: read.range!, text: spaceBefore(read) + name }));
    const value = this.edited([colon.range[0], entry.range![1]], edits);
    const target = prefix
      ? prefix + this.step(entry, prefix)
      : this.sourceCode.text.slice(entry.range![0], colon.range[0]);
    return target + (old ? ` as ${name}` : "") + value;
  }

  private step(property: ES.Property, prefix: string): string {
    const { sourceCode } = this;
    const { key, computed } = property;
    if (computed) {
      const colon = sourceCode.getTokenAfter(key, ({ value }) => value === ":")!;
      return sourceCode.text.slice(property.range![0], sourceCode.getTokenBefore(colon)!.range[1]);
    }
    if (key.type !== "Identifier") return `[${sourceCode.getText(key)}]`;
    if (prefix) return `.${key.name}`;
    // Before a bracket, `delete` would start an entry of another kind.
    return key.name === "delete" ? '["delete"]' : key.name;
  }

  /** The range of a spread with its comma, and with the space up to the next entry or comment. */
  private withSeparator(spread: ES.SpreadElement): AST.Range {
    const { sourceCode } = this;
    const comma = sourceCode.getTokenAfter(spread)!;
    return [spread.range![0], sourceCode.getTokenAfter(comma, { includeComments: true })!.range![0]];
  }

  private marginOf(entry: Entry): string {
    return /^\s*/.exec(this.sourceCode.lines[entry.loc!.start.line - 1]!)![0];
  }

  private edited([start, end]: AST.Range, edits: Rule.Fix[]): string {
    const { text: source } = this.sourceCode;
    let text = "";
    for (const edit of edits.toSorted((one, other) => one.range[0] - other.range[0])) {
      text += source.slice(start, edit.range[0]) + edit.text;
      start = edit.range[1];
    }
    return text + source.slice(start, end);
  }
}
