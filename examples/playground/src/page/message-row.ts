import type { Place } from "../project.js";
import type { Level } from "../sandbox/messages.js";
import { element } from "./dom.js";

/** A line of the console or a compile error, with a button that leads to its place. */
export function messageRow(
  level: Level,
  content: Array<Node | string>,
  place: Place | undefined,
  goTo: (place: Place) => void,
): HTMLElement {
  const row = element("div", { className: `message level-${level}` }, element("pre", {}, ...content));
  if (place)
    row.append(element("button", { className: "place", onclick: () => goTo(place) }, `${place.file}:${place.line}`));
  return row;
}
