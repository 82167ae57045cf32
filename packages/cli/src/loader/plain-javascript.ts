import { spawnSync } from "node:child_process";
import { compileFunction } from "node:vm";
import { mayNeedLowering } from "@demerara/transform/signs";
import type { Format } from "../project/extensions.js";

/** The end of a JSX element. */
const JSX = /<\s*\/|\/\s*>/;
/** An `@` that starts neither a JSDoc tag nor a package's name, or an `accessor`. */
const DECORATOR = /@(?<!(?:^|\/\*)[ \t]*\*[ \t]*@|["'`]@)|\baccessor\b/m;
/** The options of an `import()`, which may be made in another file. */
const IMPORT_OPTIONS = /\bimport\s*\((?:[^(),]|\([^()]*\)){0,500},/;
/** What UTF-16 looks like when it is read as UTF-8, and a mark that hides a `#!` line from Node. */
const MISREAD = /^(?:\ufffd|[^]?\0|\ufeff#!)/;

/** The format of a file that is plainly standard JavaScript, for which the compiler need not even be loaded. */
export function plainFormat(text: string, file: string, declared: Format | undefined): Format | undefined {
  if (MISREAD.test(text) || IMPORT_OPTIONS.test(text) || text.includes("@flow")) return undefined;
  if (mayNeedLowering(text, { filename: file })) return undefined;
  if (declared !== "module" && parsesAsCommonJs(text)) return "commonjs";
  if (JSX.test(text) || (text.includes("class") && DECORATOR.test(text))) return undefined;
  // What is left is an ES module, or has a syntax error that Node will report.
  if (declared !== "commonjs") return "module";
  return /\b(?:import|export|await)\b/.test(text) ? undefined : declared;
}

/** The format in which the running Node takes a text, if any. It may know syntax that our parser does not. */
export function acceptedFormat(text: string, declared: Format | undefined): Format | undefined {
  if (declared !== "module" && parsesAsCommonJs(text)) return "commonjs";
  return declared !== "commonjs" && parsesAsModule(text) ? "module" : undefined;
}

function parsesAsCommonJs(text: string): boolean {
  try {
    compileFunction(text, ["exports", "require", "module", "__filename", "__dirname"]);
    return true;
  } catch {
    return false;
  }
}

/** Without a flag, only another process can parse a module and not run it. */
function parsesAsModule(text: string): boolean {
  const syntaxFlags = process.execArgv.filter((flag) => /^--(harmony|js[-_]|allow[-_]natives)/.test(flag));
  const args = [...syntaxFlags, "--input-type=module", "--check"];
  return spawnSync(process.execPath, args, { input: text, env: { ...process.env, NODE_OPTIONS: "" } }).status === 0;
}
