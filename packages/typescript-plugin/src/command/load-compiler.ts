import type { Installation } from "../typescript.js";
import type { Compiler } from "./compiler.js";
import { Refusal } from "./refusal.js";

const INSTALL = "Run `npm install --save-dev typescript`.";

/** Each is loaded on demand, as the other's start would be paid for nothing. */
export async function loadCompiler(installation: Installation | undefined): Promise<Compiler> {
  if (!installation) throw new Refusal(`TypeScript is not installed in this project. ${INSTALL}`);
  const { folder, version } = installation;
  if (/^(?:5\.9|6)\./.test(version)) return (await import("./classic/index.js")).classicCompiler(installation);
  if (/^7\.[1-9]/.test(version)) return (await import("./native/index.js")).nativeCompiler(installation);
  throw new Refusal(`It needs TypeScript 5.9 or 6, or 7 from 7.1 on, but ${folder} is ${version}. ${INSTALL}`);
}
