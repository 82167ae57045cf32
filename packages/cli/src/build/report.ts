import path from "node:path";
import { ancestors, isFile } from "../file-system.js";
import { HELPERS } from "../helpers-package.js";
import { shown } from "../input-error.js";
import type { Outcome } from "./builder.js";
import type { Layout } from "./layout.js";

export function report({ compiled, copied, errors, needsHelpers }: Outcome, { outDir }: Layout): void {
  for (const error of errors) console.error(`${error}\n`);
  if (needsHelpers && !hasHelpers(outDir)) {
    console.error(
      `The output imports ${HELPERS}, which Node will not find from ${shown(outDir)}. ` +
        "Install Demerara in the project that runs it.",
    );
  }
  const failed = errors.length > 0 ? ` ${count(errors.length, "error")}.` : "";
  console.log(`Compiled ${count(compiled, "file")} and copied ${copied} to ${shown(outDir)}.${failed}`);
}

/** Not through `require.resolve`, which remembers its answers and looks in places that `import` does not. */
function hasHelpers(outDir: string): boolean {
  return ancestors(outDir).some((folder) => isFile(path.join(folder, "node_modules", HELPERS, "package.json")));
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
