import type { types as t } from "@babel/core";
import { type Placed, placeAt } from "@demerara/lowering";
import {
  type CompoundEntry,
  type Entry,
  type EntryWithPath,
  type InnerEntry,
  type Key,
  type OldValueEntry,
  type OtherEntry,
  type SetEntry,
  type SpreadEntry,
} from "./entries.js";
import { HelperChain } from "./helper-chain.js";
import type { Literal } from "./literal.js";
import { writeValue, writeWithOldValue } from "./values.js";
import { assign, callHelper, sequence, type Writer, writePath } from "./writer.js";

/** Writes a literal as one helper call for each entry. */
export function writeLiteralByHelpers(writer: Writer, literal: Literal): t.Expression {
  const { node, entries, isRecord, hasGetter } = literal;
  const calls = new HelperCalls(writer, isRecord ? entries : []);
  const start = startEdit(writer, calls, literal);
  const edit = hasGetter ? calls.applyInFull(start, entries) : calls.applyAll(start, entries);
  const object = calls.call("finish", [edit], node);
  return isRecord ? calls.call("record", [object], node) : object;
}

function startEdit(
  { t }: Writer,
  calls: HelperCalls,
  { node, head, isRecord, hasSpread, isPlain }: Literal,
): t.Expression {
  const empty = (): t.Expression => t.objectExpression([]);
  if (!hasSpread) return calls.call("createMissing", [head, isRecord ? calls.emptyRecord(node) : empty()], node);
  // `resume` is quicker, but cannot take an object with accessors or another prototype.
  return isPlain ? calls.call("resume", [head], node) : calls.call("addEntries", [head, empty()], node);
}

/** Applies entries to the plain object that a literal has made so far. */
export function writeEntriesByHelpers(writer: Writer, object: t.Expression, entries: Entry[]): t.Expression {
  const calls = new HelperCalls(writer);
  const at = entries[0]!.node;
  return calls.call("finish", [calls.applyAll(calls.call("resume", [object], at), entries)], at);
}

export function writeUpdateByHelpers(
  writer: Writer,
  value: t.Expression,
  entries: InnerEntry[],
  at: Placed,
): t.Expression {
  const calls = new HelperCalls(writer);
  return calls.call("finish", [calls.applyAll(calls.call("update", [value], at), entries)], at);
}

/** Helper calls in the user's own function. */
class HelperCalls extends HelperChain<t.Expression> {
  private variable: string | undefined;
  private readonly entriesOfRecord: ReadonlySet<Entry>;

  constructor(
    private readonly writer: Writer,
    entriesOfRecord: Entry[] = [],
  ) {
    super();
    this.entriesOfRecord = new Set(entriesOfRecord);
  }

  /** A getter can hand the literal to any code, which must find each earlier entry finished. */
  applyInFull(start: t.Expression, entries: Entry[]): t.Expression {
    const parts = entries.flatMap((entry, index) => [
      this.keep(this.apply(index === 0 ? start : this.kept(), entry)),
      this.call("finish", [this.kept()], entry.node),
    ]);
    return this.sequence(parts);
  }

  emptyRecord(at: Placed): t.Expression {
    return this.call("record", [this.writer.t.objectExpression([])], at);
  }

  override call(helper: string, args: t.Expression[], at: Placed): t.Expression {
    return callHelper(this.writer, helper, args, at);
  }

  protected override emptyFor(entry: EntryWithPath): t.Expression[] {
    return this.entriesOfRecord.has(entry) && entry.path.length === 1 ? [this.emptyRecord(entry.node)] : [];
  }

  protected override path(keys: Key[]): t.Expression {
    return writePath(this.writer.t, keys);
  }

  protected override flag(): t.Expression {
    return this.writer.t.booleanLiteral(true);
  }

  protected override value(entry: SetEntry | SpreadEntry | OtherEntry): t.Expression {
    const { t } = this.writer;
    if (entry.type === "set") return writeValue(t, entry);
    return entry.type === "spread" ? t.inheritsComments(entry.value, entry.node) : t.objectExpression([entry.node]);
  }

  protected override valueFrom(old: t.Expression, entry: OldValueEntry | CompoundEntry): t.Expression {
    if (entry.type === "oldValue") return writeWithOldValue(this.writer, entry, old);
    const { t } = this.writer;
    const operator = entry.operator.slice(0, -1);
    if (operator === "&&" || operator === "||" || operator === "??")
      return t.logicalExpression(operator, old, entry.value);
    return placeAt(t.binaryExpression(operator as t.BinaryExpression["operator"], old, entry.value), entry.node);
  }

  protected override keep(edit: t.Expression): t.Expression {
    this.variable ??= this.writer.site.temporary("edit");
    const isKept = edit.type === "Identifier" && edit.name === this.variable;
    return isKept ? edit : assign(this.writer.t, this.variable, edit);
  }

  protected override kept(): t.Expression {
    return this.writer.t.identifier(this.variable!);
  }

  protected override choose(test: t.Expression, ifTrue: t.Expression, ifFalse: t.Expression): t.Expression {
    return this.writer.t.conditionalExpression(test, ifTrue, ifFalse);
  }

  protected override sequence(parts: t.Expression[]): t.Expression {
    return sequence(this.writer.t, parts);
  }
}
