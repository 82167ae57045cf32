import fs from "node:fs";
import path from "node:path";
import { compile } from "../compile/compile.js";
import { HELPERS } from "../helpers-package.js";
import { sourceKind } from "../project/extensions.js";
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
  needsHelpers: boolean;
}

function copyFile(file: string, { layout, folder }: BuildContext): BuiltFile {
  folder.write(outputOf(file, layout), fs.readFileSync(file), file, modeOf(file));
  return { dataFiles: [], needsHelpers: false };
}

export function buildFile(file: string, context: BuildContext): BuiltFile {
  if (!sourceKind(file)) return copyFile(file, context);
  const { layout, sourceMaps, project, folder } = context;
  const settings = project.settings(file);
  const { code, map, dataFiles } = compile({
    file,
    bytes: fs.readFileSync(file),
    settings,
    babelRequire: project.babel(path.dirname(file)),
    node: OLDEST_NODE,
    plugins: [rewriteSpecifiers(file, layout, project, settings.format === "commonjs")],
  });

  const output = outputOf(file, layout);
  const name = path.basename(output);
  if (sourceMaps) {
    const sources = [relativeSpecifier(output, file, "import")];
    folder.write(`${output}.map`, JSON.stringify({ ...map, file: name, sources }), file);
  }
  const ending = sourceMaps ? sourceMapComment(`${encodeURIComponent(name)}.map`) : "\n";
  folder.write(output, code.trimEnd() + ending, file, modeOf(file));
  return { dataFiles: dataFiles.flatMap((data) => data.file ?? []), needsHelpers: code.includes(HELPERS) };
}

/** A script stays executable. */
function modeOf(file: string): number {
  return 0o666 | (fs.statSync(file).mode & 0o111);
}
