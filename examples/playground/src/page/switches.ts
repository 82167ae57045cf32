import type { Options } from "../project.js";
import { byId } from "./dom.js";

const input = (id: string): HTMLInputElement => byId(id);

export function showSwitches({ typescript, jsx, optimize }: Options): void {
  input("typescript").checked = typescript;
  input("jsx").checked = jsx;
  input(`optimize-${optimize}`).checked = true;
}

export function onSwitch(listener: (options: Options) => void): void {
  byId("switches").onchange = () =>
    listener({
      typescript: input("typescript").checked,
      jsx: input("jsx").checked,
      optimize: input("optimize-size").checked ? "size" : "speed",
    });
}
