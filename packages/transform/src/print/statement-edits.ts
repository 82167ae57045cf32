import type * as t from "@babel/types";
import { type Changes, type Edit, rangeOf, type Span } from "./edit.js";
import type { Original } from "./snapshot.js";
import type { Part } from "./spell.js";

/** The edits that turn one list of statements into another. `keep` gets those that are in both. */
export function* statementEdits(
  was: readonly t.Node[],
  is: readonly t.Node[],
  owner: Original,
  changes: Changes,
  keep: (statement: t.Node) => void,
): Iterable<Edit> {
  const [before, after] = [new Set(was), new Set(is)];
  const directive = (owner.node as t.BlockStatement).directives?.at(-1);
  let cursor = owner.type === "Program" ? changes.codeStart : (directive?.end ?? listStart(owner, was, changes));
  let followsStatement = directive !== undefined;

  for (let [oldIndex, newIndex] = [0, 0]; ;) {
    const isBeforeCode = owner.type === "Program" && oldIndex === 0;
    const added: t.Node[] = [];
    const lost: Span[] = [];
    while (newIndex < is.length && !before.has(is[newIndex]!)) added.push(is[newIndex++]!);
    while (oldIndex < was.length && !after.has(was[oldIndex]!)) lost.push(rangeOf(was[oldIndex++]!, changes));

    const [inserted, ...standIns] = share(added, lost);
    if (inserted!.length > 0) {
      // Comments may stand between a directive and the code, so it is the source that tells whether it has ended.
      const isOpen = directive !== undefined && changes.source[directive.end! - 1] !== ";";
      const content = isBeforeCode ? [isOpen && ";", inserted, " "] : [" ", inserted];
      yield { start: cursor, end: cursor, content, followsStatement: followsStatement && !isBeforeCode };
    }
    // An empty statement keeps the neighbours of a lost one apart.
    yield* lost.map((span, index) => ({ ...span, content: standIns[index]!.length > 0 ? standIns[index] : ";" }));

    const kept = was[oldIndex++];
    if (kept !== is[newIndex++]) throw new TypeError("@demerara/transform cannot reorder a file's own statements.");
    if (!kept) return;
    keep(kept);
    cursor = rangeOf(kept, changes).end;
    followsStatement = true;
  }
}

/**
 * Shares new statements out, in their order: first those that go before all of `lost`, then those for each of its
 * places. One goes to the place that holds its position, or else follows the one before it.
 */
function share(added: readonly t.Node[], lost: readonly Span[]): Part[][] {
  const shares = Array.from({ length: lost.length + 1 }, (): Part[] => []);
  let place = 0;
  for (const statement of added) {
    const start = statement.loc ? statement.start! : -1;
    for (let at = place; at < lost.length && lost[at]!.start <= start; at++) if (start < lost[at]!.end) place = at + 1;
    shares[place]!.push(shares[place]!.length > 0 && " ", statement);
  }
  return shares;
}

function listStart(owner: Original, statements: readonly t.Node[], changes: Changes): number {
  if (owner.type === "BlockStatement") return owner.start + 1;
  return statements[0] ? rangeOf(statements[0], changes).start : owner.end - (owner.type === "SwitchCase" ? 0 : 1);
}
