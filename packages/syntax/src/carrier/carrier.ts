import type { Construct, Edit } from "../constructs/construct.js";
import { lastAtMost } from "./search.js";

/** A file with its constructs rewritten as standard text. It owns the edits, and so the way back to the source. */
export class Carrier {
  readonly text: string;
  /** In source order, as `edits` is. */
  readonly constructs: readonly Construct[];
  readonly edits: readonly Edit[];
  /** Where each edit's text starts in the carrier. */
  private readonly editStarts: number[] = [];

  constructor(
    readonly source: string,
    constructs: readonly Construct[],
  ) {
    this.constructs = constructs.toSorted((a, b) => a.start - b.start);
    this.edits = constructs.flatMap(({ edits }) => edits).sort((a, b) => a.start - b.start || a.end - b.end);
    let text = "";
    let copied = 0;
    for (const edit of this.edits) {
      text += source.slice(copied, edit.start);
      this.editStarts.push(text.length);
      text += edit.text;
      copied = edit.end;
    }
    this.text = text + source.slice(copied);
  }

  /** Whether the stretch of the carrier from `start` to `end` holds or borders on an edit's text. */
  touchesEdit(start: number, end: number): boolean {
    const index = lastAtMost(this.editStarts, end);
    return index >= 0 && start <= this.editStarts[index]! + this.edits[index]!.text.length;
  }

  /** The source offset of a carrier offset. One inside an edit's text gives the start of what was replaced. */
  toSource(offset: number): number {
    const index = lastAtMost(this.editStarts, offset);
    if (index < 0) return offset;
    const edit = this.edits[index]!;
    const past = offset - this.editStarts[index]! - edit.text.length;
    return past < 0 ? edit.start : edit.end + past;
  }
}
