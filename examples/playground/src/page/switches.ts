import { type Feature, FEATURES } from "@demerara/syntax";
import { type Options, turnedOff } from "../project.js";
import { byId, element } from "./dom.js";

const SAMPLES: Record<Feature, string> = {
  negatedIn: "a !in b",
  recordTuple: "#{ } #[ ]",
  deepPath: "a.b: 1, a.{ }",
  conditionDeclarations: "if (const a = b)",
  exportStarStar: "export **",
  forHasIn: "for (a has in b)",
  moduleAttributes: "with <type>",
  builtinModules: "js: std:",
};

const input = (id: string): HTMLInputElement => byId(id);

export function showSwitches({ typescript, jsx, optimize, off = [] }: Options): void {
  input("typescript").checked = typescript;
  input("jsx").checked = jsx;
  input(`optimize-${optimize}`).checked = true;
  for (const feature of FEATURES) input(feature).checked = !off.includes(feature);
  byId("features-off").textContent = off.length > 0 ? `${off.length} off` : "";
}

export function setUpSwitches(listener: (options: Options) => void): void {
  const row = (id: Feature): HTMLElement =>
    element("label", {}, element("input", { id, type: "checkbox" }), id, element("code", {}, SAMPLES[id]));
  byId("features").append(...FEATURES.map(row));

  byId("switches").onchange = byId("features").onchange = () => {
    const options: Options = {
      typescript: input("typescript").checked,
      jsx: input("jsx").checked,
      optimize: input("optimize-size").checked ? "size" : "speed",
      ...turnedOff(FEATURES.filter((feature) => !input(feature).checked)),
    };
    showSwitches(options);
    listener(options);
  };
}
