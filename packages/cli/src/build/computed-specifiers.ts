// A specifier that is computed cannot be rewritten, so the output gets a function that does it at run time.
import path from "node:path";
import { isInside, statOf } from "../file-system.js";
import { type Request, targetsOf } from "../project/find-import.js";
import type { Project } from "../project/project.js";

/** Stands for the `*` of a pattern while it is resolved. */
const ANY = "__any__";

/** What goes before and after the `*`, in the specifier and in what replaces it. With no `*`, both are whole. */
type Alias = [pattern: string[], replacement: string[]];

/** The project's `paths` and `imports` that lead into the folder `root`, the most specific first. */
export function aliasesInto(
  root: string,
  request: Omit<Request, "specifier">,
  project: Project,
  specifierOf: (file: string) => string,
): Alias[] {
  const folder = path.dirname(request.importer);
  const maps = [project.tsconfig(folder)?.compilerOptions.paths, project.packageScope(folder)?.imports];
  // A pattern that starts with `*` would take every package's name too.
  const patterns = maps.flatMap((map) => Object.keys(map ?? {})).filter((pattern) => !pattern.startsWith("*"));
  const specificity = (pattern: string) => (pattern.includes("*") ? pattern.indexOf("*") : Number.MAX_SAFE_INTEGER);
  return patterns
    .sort((one, other) => specificity(other) - specificity(one))
    .flatMap((pattern): Alias[] => {
      const targets = targetsOf({ ...request, specifier: pattern.replace("*", ANY) }, project);
      const target = targets.find(({ file }) => statOf(file.includes(ANY) ? folderBefore(file) : file));
      if (!target || (target.isExact && !isInside(root, target.file))) return [];
      return [[pattern.split("*"), specifierOf(target.file).split(ANY)]];
    });
}

function folderBefore(file: string): string {
  return path.dirname(file.slice(0, file.indexOf(ANY) + 1));
}

export function aliasFunction(name: string, aliases: Alias[]): string {
  const cases = aliases.map(([[start, end], replacement]) => {
    const text = (part = "") => JSON.stringify(part);
    if (end === undefined) return `if (specifier === ${text(start)}) return ${text(replacement[0])};`;
    const star = `specifier.slice(${start!.length}, specifier.length - ${end.length})`;
    const result = replacement.map(text).join(` + ${star} + `);
    return `if (specifier.startsWith(${text(start)}) && specifier.endsWith(${text(end)})) return ${result};`;
  });
  const body = ['if (typeof specifier !== "string") return specifier;', ...cases, "return specifier;"];
  return `function ${name}(specifier) {\n  ${body.join("\n  ")}\n}`;
}
