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
  const [inThis, inOther] = [objectsIn(root), objectsIn(otherRoot)];
  let nodes = 0;

  /** `opposite` is at the same path in the other state, and `isKept` says that the parent's counterpart holds it too. */
  function visit(key: unknown, value: unknown, opposite: unknown, isKept: boolean): SharingNode {
    const isShared = isKept || inOther.has(value);
    // An object that is in both states has only moved here, so neither is a copy of the other.
    const isCopy = isContainer(value) && isContainer(opposite) && !inThis.has(opposite);
    const children = childrenOf(value);
    const opposites = new Map(isCopy ? childrenOf(opposite) : []);
    // After a `delete`, the later items have other indexes.
    const hasShifted = isCopy && containerOf(value).layout === "items" && opposites.size !== children.length;
    const keeps = (step: unknown, child: unknown): boolean =>
      hasShifted
        ? [...opposites.values()].includes(child)
        : opposites.has(step) && Object.is(opposites.get(step), child);
    return {
      key: typeof key === "object" ? labelOf(key) : String(key),
      label: labelOf(value),
      status: isShared ? "shared" : side === "before" ? "old" : isCopy ? "copied" : "new",
      children: children.flatMap(([step, child]) =>
        ++nodes < MAX_NODES ? [visit(step, child, opposites.get(step), isShared || keeps(step, child))] : [],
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
  const { name, open, close, size } = containerOf(value);
  return name ?? `${open}${size > 0 ? "…" : ""}${close}`;
}
