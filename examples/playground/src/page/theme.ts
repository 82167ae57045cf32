import { byId } from "./dom.js";
import { load, store } from "./storage.js";

/** The page follows the system's colour scheme, unless the visitor has chosen the other. */
export function setUpTheme(): void {
  const { style } = document.documentElement;
  style.colorScheme = load("theme") ?? "";
  byId("theme").onclick = () => {
    const other = matchMedia("(prefers-color-scheme: dark)").matches ? "light" : "dark";
    style.colorScheme = style.colorScheme === other ? "" : other;
    store("theme", style.colorScheme || undefined);
  };
}
