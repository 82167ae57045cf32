import { describeError } from "@demerara/syntax";
import { readFileSync } from "node:fs";
import { lookingHost } from "../source/lower-script.js";
import type { Script } from "../source/script.js";
import { lowerComponent } from "./lower-component.js";

/** For a host that lets only one plugin load a file. That must be the framework's, which would misread the syntax. */
export async function refuseIfLowered(script: Script, root: string, hostName: string): Promise<undefined> {
  const host = { ...lookingHost(root), resolve: async () => "external" as const };
  if (!(await lowerComponent(readFileSync(script.file, "utf8"), script, host))) return undefined;
  throw new Error(`${script.file}: ${describeError("component-not-lowered", { host: hostName })}`);
}
