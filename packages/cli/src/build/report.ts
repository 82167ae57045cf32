import { createRequire } from "node:module";
import path from "node:path";
import { ancestors, isFile } from "../file-system.js";
import { orNothing, shown } from "../input-error.js";
import type { Outcome } from "./builder.js";
import type { Layout } from "./layout.js";

export function report(
  { compiled, copied, errors, hasTypeErrors, warnings, helpers }: Outcome,
  { outDir }: Layout,
): void {
  for (const message of [...warnings, ...errors]) console.error(`${message}\n`);
  if (helpers && !isFound(helpers, outDir)) {
    console.error(
      `The output imports ${helpers}, which Node will not find from ${shown(outDir)}. ` +
        "Install Demerara in the project that runs it.",
    );
  }
  const failed = errors.length > 0 ? ` ${count(errors.length, "error")}.` : "";
  console.log(`Compiled ${count(compiled, "file")} and copied ${copied} to ${shown(outDir)}.${failed}`);
  if (hasTypeErrors) console.log("TypeScript reported errors, so the declarations may be wrong or missing.");
}

function isFound(helpers: string, outDir: string): boolean {
  if (process.versions.pnp)
    return orNothing(() => createRequire(path.join(outDir, "_")).resolve(helpers)) !== undefined;
  // `require.resolve` remembers its answers, and looks in places that `import` does not.
  const name = helpers.startsWith("@") ? helpers : path.posix.dirname(helpers);
  return ancestors(outDir).some((folder) => isFile(path.join(folder, "node_modules", name, "package.json")));
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
