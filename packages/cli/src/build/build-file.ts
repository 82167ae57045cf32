import fs from "node:fs";
import path from "node:path";
import { helpersPackageFor } from "@demerara/transform";
import MagicString from "magic-string";
import { compile } from "../compile/compile.js";
import { decodeSource } from "../compile/decode-source.js";
import { sourceKind } from "../project/extensions.js";
import { findAlias } from "../project/find-import.js";
import { CALLER } from "../project/preset-options.js";
import type { Project } from "../project/project.js";
import { sourceMapComment } from "../source-map-comment.js";
import { outputOf, type Layout } from "./layout.js";
import type { OutputFolder } from "./output-folder.js";
import { relativeSpecifier, rewriteSpecifiers } from "./rewrite-specifiers.js";

const OLDEST_NODE = "20.19";

export interface BuildContext {
  layout: Layout;
  sourceMaps: boolean;
  project: Project;
  folder: OutputFolder;
}

export interface BuiltFile {
  /** The data files that are in the output, which is stale once one of them changes. */
  dataFiles: string[];
  /** The name by which the output imports the helpers, if it does. */
  helpers?: string;
  warnings: string[];
}

function copyFile(file: string, { layout, folder }: BuildContext): BuiltFile {
  folder.write(outputOf(file, layout), fs.readFileSync(file), file, modeOf(file));
  return { dataFiles: [], warnings: [] };
}

export function buildFile(file: string, context: BuildContext): BuiltFile {
  if (!sourceKind(file)) return copyFile(file, context);
  const { layout, sourceMaps, project, folder } = context;
  const source = decodeSource(fs.readFileSync(file), file);
  const { code, map, dataFiles, warnings } = compile({
    file,
    source,
    settings: project.settings(file),
    caller: CALLER,
    node: OLDEST_NODE,
    resolveAlias: (specifier) => findAlias(specifier, file, project),
    adjust: (draft, format) => rewriteSpecifiers(draft, format, layout, project),
  });

  const output = outputOf(file, layout);
  const name = path.basename(output);
  if (sourceMaps) {
    const sources = [relativeSpecifier(output, file, "import")];
    folder.write(`${output}.map`, JSON.stringify({ ...(map ?? identityMap(source)), file: name, sources }), file);
  }
  const ending = sourceMaps ? sourceMapComment(`${encodeURIComponent(name)}.map`) : "\n";
  folder.write(output, code.trimEnd() + ending, file, modeOf(file));
  const helpersPackage = helpersPackageFor(file);
  const helpers = code.includes(helpersPackage) ? helpersPackage : undefined;
  return { dataFiles: dataFiles.flatMap((data) => data.file ?? []), helpers, warnings };
}

function identityMap(source: string): object {
  return new MagicString(source).generateMap({ hires: "boundary", includeContent: true });
}

/** A script stays executable. */
function modeOf(file: string): number {
  return 0o666 | (fs.statSync(file).mode & 0o111);
}
