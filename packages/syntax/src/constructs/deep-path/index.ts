import { triviaEnd } from "../../scan/lexemes.js";
import type { Fault } from "../construct.js";
import type { Failure, Grammar } from "../grammar.js";
import { EntryFinder } from "./find-entries.js";
import { findUnclosedPaths } from "./find-unclosed.js";
import { findUnfinishedPaths } from "./find-unfinished.js";
import { reviveEntries } from "./revive-entries.js";
import { pathText } from "./shape.js";
import { findUpdates, reviveUpdate } from "./update.js";

export const deepPath: Grammar = {
  kinds: ["path", "delete", "merge", "oldValue", "compound", "update"],
  find(search) {
    const { mergeDots } = new EntryFinder(search).run();
    findUpdates(search, mergeDots);
  },
  revivers: {
    ObjectExpression: reviveEntries,
    ObjectPattern: reviveEntries,
    MemberExpression: reviveUpdate,
    OptionalMemberExpression: reviveUpdate,
  },
  explain: explainPathAfterRest,
  findUnclosed: findUnclosedPaths,
  findUnfinished: findUnfinishedPaths,
};

/** A path right after a pattern's rest element is the real fault, though the parser stops at the comma. */
function explainPathAfterRest({ carrier: { source, constructs }, error, word }: Failure): Fault | undefined {
  if (error.reasonCode !== "ElementAfterRest") return undefined;
  const start = triviaEnd(source, word.start + 1);
  const path = constructs.find((construct) => construct.start === start);
  if (!path || !("steps" in path)) return undefined;
  const details = { path: pathText(source, { start: path.steps[0]!.start, end: path.end }) };
  return { start, end: path.end, code: "path-in-pattern", details };
}
