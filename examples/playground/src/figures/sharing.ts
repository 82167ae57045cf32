import { element } from "../page/dom.js";
import type { SharingNode } from "../sandbox/messages.js";

const LEGEND = { copied: "copied", new: "new value", shared: "shared", old: "only in before" };

export function sharingFigure(before: SharingNode, after: SharingNode): HTMLElement {
  const legend = Object.entries(LEGEND).map(([status, words]) =>
    element("span", { className: `swatch ${status}` }, words),
  );
  const tree = (root: SharingNode): HTMLElement => element("ul", { className: "tree" }, branch(root));
  return element(
    "figure",
    { className: "sharing" },
    element("figcaption", {}, ...legend),
    element("div", { className: "trees" }, tree(before), tree(after)),
  );
}

function branch({ key, label, status, children }: SharingNode): HTMLElement {
  const node = element("span", { className: "node" }, element("b", {}, key), " ", label);
  // Colour is not the only sign: the status is there in words too.
  const item = element("li", { className: `branch ${status}` }, node, element("small", {}, status));
  if (children.length > 0) item.append(element("ul", {}, ...children.map(branch)));
  return item;
}
