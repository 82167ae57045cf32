import fs from "node:fs";
import path from "node:path";
import { isFile } from "../file-system.js";
import { catalogueError } from "../input-error.js";
import { findPackageScope } from "../project/package-scope.js";
import type { Layout } from "./layout.js";
import type { OutputFolder } from "./output-folder.js";

const TYPE_ONLY = /^\{( "type": "\w+" )?\}\n$/;

/** Node must take each `.js` of the output as it takes its source. Where it would not, a package.json says so. */
export function keepPackageType({ root, outDir }: Layout, folder: OutputFolder): void {
  const expected = findPackageScope(root)?.type;
  const found = findPackageScope(outDir)?.type;
  if (found === expected) return;

  const file = path.join(outDir, "package.json");
  if (isFile(file) && !TYPE_ONLY.test(fs.readFileSync(file, "utf8"))) {
    throw catalogueError({ file }, "output-package-type", { found: describe(found), expected: describe(expected) });
  }
  folder.claim([file]);
  folder.write(file, expected ? `{ "type": "${expected}" }\n` : "{}\n", root);
}

function describe(type: string | undefined): string {
  return type ? `"${type}"` : "nothing";
}
