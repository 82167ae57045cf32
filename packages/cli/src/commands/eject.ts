import { eject as ejectFiles } from "@demerara/eject/command";
import { Project } from "../project/project.js";

/** Files are ejected with the options that `run` and `build` would compile them with. */
export function eject(args: string[]): Promise<number> {
  const project = new Project();
  return ejectFiles(args, (file) => project.settings(file));
}
