import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { isFile, isInside } from "../file-system.js";
import { isDeclaration, outputName, sourceKind } from "../project/extensions.js";
import { findImport, type Request, targetsOf } from "../project/find-import.js";
import type { Project } from "../project/project.js";
import { type Layout, outputOf } from "./layout.js";
import { relativeSpecifier } from "./rewrite-specifiers.js";

export interface Declarations {
  /** Each declaration file and map, with the source that it comes from. */
  files: { output: string; source: string; text: string }[];
  /** TypeScript has printed them already. */
  hasErrors: boolean;
}

/** A comment, or a specifier as TypeScript prints it. */
const SPECIFIER = /\/\*[^]*?\*\/|\/\/.*|(\b(?:from |import[ (]|require\(|declare module ))(["'])(.*?)\2/g;

/** TypeScript writes into a folder of its own, so that its output is guarded and rewritten as all the rest is. */
export async function declarationsOf(files: string[], layout: Layout, project: Project): Promise<Declarations> {
  const { emitDeclarations } = await import("@demerara/typescript-plugin/declarations");
  const outDir = fs.mkdtempSync(path.join(os.tmpdir(), "demerara-declarations-"));
  try {
    const sources = files.filter(sourceKind);
    const status = await emitDeclarations({ files: sources, rootDir: layout.root, outDir });

    const written = sources.flatMap((source) => {
      const emitted = declarationName(outputOf(source, { ...layout, outDir }));
      // One that was written by hand is copied.
      if (!isFile(emitted) || files.includes(declarationName(outputName(source)))) return [];
      const output = declarationName(outputOf(source, layout));
      const text = withOutputSpecifiers(fs.readFileSync(emitted, "utf8"), source, layout, project);
      const map = JSON.parse(fs.readFileSync(`${emitted}.map`, "utf8"));
      const moved = { ...map, sourceRoot: "", sources: [relativeSpecifier(output, source, "import")] };
      return [
        { output, source, text },
        { output: `${output}.map`, source, text: JSON.stringify(moved) },
      ];
    });
    return { files: written, hasErrors: status !== 0 };
  } finally {
    fs.rmSync(outDir, { recursive: true, force: true });
  }
}

function declarationName(output: string): string {
  return output.replace(/\.([cm]?)js$/, ".d.$1ts");
}

/** A consumer has none of the project's aliases, and may need each extension. */
function withOutputSpecifiers(text: string, importer: string, layout: Layout, project: Project): string {
  return text.replace(SPECIFIER, (whole, lead: string | undefined, _quote, specifier: string) => {
    const request: Request = { specifier, importer, style: "require", wants: "code" };
    const file = lead && (findImport(request, project)?.file ?? findDeclaration(request, project));
    if (!file || !isInside(layout.root, file)) return whole;
    const output = isDeclaration(file)
      ? outputOf(file, layout).replace(/\.d\.([cm]?)ts$/, ".$1js")
      : outputOf(file, layout);
    return lead + JSON.stringify(relativeSpecifier(outputOf(importer, layout), output, "require"));
  });
}

function findDeclaration(request: Request, project: Project): string | undefined {
  return targetsOf(request, project)
    .flatMap(({ file }) => [declarationName(file), `${file}.d.ts`, path.join(file, "index.d.ts")])
    .find((file) => isDeclaration(file) && isFile(file));
}
