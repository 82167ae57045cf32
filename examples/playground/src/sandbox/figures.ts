import { containerOf } from "./containers.js";
import { atomOf } from "./inspect.js";
import type { Output, SharingNode } from "./messages.js";

const MAX_NODES = 200;
const MAX_BARS = 50;

interface Figures {
  /** Draws two states as trees, coloured by what the second shares with the first. */
  showSharing(before: unknown, after: unknown): void;
  /** Draws a bar for each of `values`. */
  showChart(title: string, unit: string, values: Record<string, number>): void;
}

/** The module "playground". */
export function createFigures(show: (make: () => Output) => void): Figures {
  return {
    showSharing: (before, after) =>
      show(() => ({ kind: "sharing", before: treeOf(before, after, "before"), after: treeOf(after, before, "after") })),
    showChart(title, unit, values) {
      const bars = Object.entries(values).map(([label, value]) => ({ label, value: Number(value) }));
      show(() => ({ kind: "chart", title: String(title), unit: String(unit), bars: bars.slice(0, MAX_BARS) }));
    },
  };
}

/** Identity alone decides the colours, so the figure shows what the update really did. */
function treeOf(root: unknown, otherRoot: unknown, side: "before" | "after"): SharingNode {
  const inOther = objectsIn(otherRoot);
  let nodes = 0;

  function visit(key: unknown, value: unknown, counterpart: unknown, isInShared: boolean): SharingNode {
    const isShared = isInShared || inOther.has(value) || Object.is(value, counterpart);
    const isCopy = isContainer(value) && isContainer(counterpart);
    const counterparts = new Map(childrenOf(counterpart));
    return {
      key: typeof key === "object" ? labelOf(key) : String(key),
      label: labelOf(value),
      status: isShared ? "shared" : side === "before" ? "old" : isCopy ? "copied" : "new",
      children: childrenOf(value).flatMap(([step, child]) =>
        ++nodes < MAX_NODES ? [visit(step, child, counterparts.get(step), isShared)] : [],
      ),
    };
  }
  return visit(side, root, otherRoot, false);
}

function objectsIn(root: unknown): Set<unknown> {
  const found = new Set([root]);
  for (const value of found) {
    for (const [, child] of childrenOf(value)) if (Object(child) === child) found.add(child);
  }
  return found;
}

function isContainer(value: unknown): value is object {
  return atomOf(value) === undefined;
}

function childrenOf(value: unknown): Array<[unknown, unknown]> {
  return isContainer(value) ? containerOf(value).children : [];
}

function labelOf(value: unknown): string {
  if (!isContainer(value)) return atomOf(value)![1].slice(0, 80);
  const { name, open, close } = containerOf(value);
  return name ?? open + close;
}
