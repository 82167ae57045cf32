import { lowerComponent } from "../components/lower-component.js";
import { isComponent } from "../components/outline.js";
import type { Host } from "./host.js";
import { lowerScript } from "./lower-script.js";
import type { Lowered, Script } from "./script.js";

/** Lowers a script, or the scripts of a component. */
export function lowerSource(source: string, script: Script, host: Host): Promise<Lowered | undefined> {
  return (isComponent(script.file) ? lowerComponent : lowerScript)(source, script, host);
}
