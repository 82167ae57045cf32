import { byId, element } from "./dom.js";
import { editsAt, type Entry, listEntries } from "./entries.js";

/** The open entry's heading, and the list of all: links at the side of a wide page, and a select on a narrow one. */
export function showMenu(open: Entry): void {
  const entries = open.kind === "link" ? [open, ...listEntries()] : listEntries();
  const groups = [...new Set(entries.map(({ group }) => group))];
  const inGroup = (name: string): Entry[] => entries.filter(({ group }) => group === name);

  const link = ({ kind, address, title }: Entry): HTMLElement => {
    const dot =
      kind === "demo" && editsAt(address) && element("span", { className: "edited", role: "img", ariaLabel: "edited" });
    return element(
      "a",
      { href: `#${address}`, ariaCurrent: address === open.address ? "page" : null },
      title,
      dot || "",
    );
  };
  const menu = byId("menu");
  const hadFocus = menu.contains(document.activeElement);
  menu.replaceChildren(...groups.flatMap((name) => [element("h2", {}, name), ...inGroup(name).map(link)]));
  if (hadFocus) menu.querySelector<HTMLElement>("[aria-current]")?.focus();

  const option = ({ address, title }: Entry): HTMLElement =>
    new Option(title, address, false, address === open.address);
  const select = byId<HTMLSelectElement>("menu-select");
  select.replaceChildren(...groups.map((label) => element("optgroup", { label }, ...inGroup(label).map(option))));
  select.onchange = () => (location.hash = select.value);

  document.title = `${open.title} · Demerara playground`;
  byId("title").textContent = open.title;
  // Between backticks is code.
  const point = open.point.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part));
  byId("point").replaceChildren(...point);
  byId("reset").hidden = !editsAt(open.address);
  byId("reset").textContent = open.kind === "draft" ? "Discard draft" : "Reset demo";
}
