import { faultOfNames, type Tab } from "../project.js";
import { byId, element } from "./dom.js";
import { showNotice } from "./notice.js";

export interface TabsListener {
  onSelect(index: number): void;
  /** A tab was added, renamed or removed. `active` is the one to show. */
  onChange(files: Tab[], active: number): void;
}

/** The row of file tabs, with its buttons to add, rename and remove one. */
export class Tabs {
  readonly #list = byId("tabs");
  readonly #nameField = byId<HTMLInputElement>("tab-name");
  #files: readonly Tab[] = [];
  #active = 0;

  constructor(private readonly listener: TabsListener) {
    byId("add-tab").onclick = () => this.#askName(this.#files.length);
    byId("rename-tab").onclick = this.#list.ondblclick = () => this.#askName(this.#active);
    byId("remove-tab").onclick = () => this.#remove();
    this.#list.onkeydown = ({ key }) => {
      const count = this.#files.length;
      const next = { ArrowLeft: this.#active + count - 1, ArrowRight: this.#active + 1, Home: 0, End: count - 1 }[key];
      if (next !== undefined) listener.onSelect(next % count);
      else if (key === "F2") this.#askName(this.#active);
      else if (key === "Delete") this.#remove();
    };
  }

  show(files: readonly Tab[], active: number, withProblems: readonly string[]): void {
    const hasMoved = active !== this.#active;
    [this.#files, this.#active] = [files, active];
    const hadFocus = this.#list.contains(document.activeElement);
    // The buttons are kept, or a double click would land on two different ones.
    const buttons = [...this.#list.querySelectorAll("button")];
    for (const extra of buttons.slice(files.length)) extra.remove();
    files.forEach(({ name }, index) => {
      const button = buttons[index] ?? this.#list.appendChild(element("button", { role: "tab" }));
      button.textContent = name;
      button.ariaSelected = String(index === active);
      button.tabIndex = index === active ? 0 : -1;
      button.classList.toggle("has-problem", withProblems.includes(name));
      button.onclick = () => this.listener.onSelect(index);
    });
    byId("remove-tab").hidden = active === 0;
    if (hasMoved) this.#button.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (hadFocus) this.#button.focus();
  }

  /** Names the tab at `index`, which is a new one if it is past the last. */
  #askName(index: number): void {
    const field = this.#nameField;
    const { name = "", text = "" } = this.#files[index] ?? {};
    const named = (): Tab[] => this.#files.toSpliced(index, 1, { name: field.value.trim(), text });
    const fault = (): string => faultOfNames(named().map((file) => file.name)) ?? "";
    Object.assign(field, { hidden: false, value: name });
    field.focus();
    field.setSelectionRange(0, name.lastIndexOf("."));
    field.oninput = () => field.setCustomValidity("");
    field.onblur = () => {
      field.hidden = true;
      if (field.value !== name && !fault()) this.listener.onChange(named(), index);
    };
    field.onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== "Escape") return;
      event.preventDefault();
      if (event.key === "Escape") field.value = name;
      field.setCustomValidity(field.value === name ? "" : fault());
      if (!field.reportValidity()) return;
      if (field.value === name) this.#button.focus();
      else field.blur();
    };
  }

  #remove(): void {
    const [files, active] = [this.#files, this.#active];
    if (active === 0) return;
    this.listener.onChange(files.toSpliced(active, 1), active - 1);
    showNotice(`${files[active]!.name} was removed.`, () => this.listener.onChange([...files], active));
  }

  get #button(): HTMLElement {
    return this.#list.children[this.#active] as HTMLElement;
  }
}
