import { isBuiltin } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isFile } from "../file-system.js";
import { ownRequire } from "../own-package.js";
import { isDeclaration, sourceKind, sourcesOf } from "./extensions.js";
import type { Project } from "./project.js";

type PackageMaps = typeof import("resolve-pkg-maps", { with: { "resolution-mode": "require" } });

export interface Request {
  specifier: string;
  importer: string;
  style: "import" | "require";
}

export interface Found {
  file: string;
  /** The `?query` and `#fragment` of an import, which are no part of the file's name. */
  suffix: string;
}

// From JavaScript, whatever Node itself would find comes first.
const FROM_JAVASCRIPT = [".js", ".json", ".node", ".jsx", ".ts", ".tsx"];
const FROM_TYPESCRIPT = [".ts", ".tsx", ".js", ".jsx", ".json"];

/**
 * The project's file that a specifier means, by TypeScript's rules: `./a`, `./a.js` and `./a.ts` all find a.ts.
 * Nothing for a package, or where there is no such file: those are left to Node.
 */
export function findImport(request: Request, project: Project): Found | undefined {
  const typescript = sourceKind(request.importer)?.typescript ?? false;
  for (const { file: target, suffix } of targetsOf(request, project)) {
    const file = completePath(target, typescript);
    if (file) return { file, suffix };
  }
  return undefined;
}

/** Adds or changes the extension, or adds `index`, to reach a file that exists. */
export function completePath(target: string, typescript = false): string | undefined {
  const extensions = typescript ? FROM_TYPESCRIPT : FROM_JAVASCRIPT;
  const completed = (stem: string) => extensions.map((extension) => stem + extension);
  const named = typescript ? [...sourcesOf(target), target] : [target, ...sourcesOf(target)];
  const file = target.endsWith(path.sep) ? undefined : [...named, ...completed(target)].find(isFile);
  if (file) return file;
  // A folder's package.json may name another entry than its index.
  if (!typescript && isFile(path.join(target, "package.json"))) return undefined;
  return completed(path.join(target, "index")).find(isFile);
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

function targetsOf(request: Request, project: Project): Found[] {
  const { specifier, importer, style } = request;
  const folder = path.dirname(importer);
  if (!isRelative(specifier) && !path.isAbsolute(specifier)) {
    // Under `baseUrl`, "events" is still Node's, whatever files the project has.
    if (isBuiltin(specifier)) return [];
    const aliases = (project.tsconfig(folder)?.aliasesOf(specifier) ?? []).filter((file) => !isDeclaration(file));
    return [...aliases, ...subpathImports(request, project)].map((file) => ({ file, suffix: "" }));
  }
  if (style === "require") {
    const isFolder = /(^|\/)\.{0,2}$/.test(specifier);
    return [{ file: path.resolve(folder, specifier) + (isFolder ? path.sep : ""), suffix: "" }];
  }
  const target = targetOfUrl(specifier, importer);
  return target ? [target] : [];
}

/** Nothing for a URL that names no path. Node says what is wrong with it, if anything is. */
export function targetOfUrl(specifier: string, importer: string): Found | undefined {
  try {
    const url = new URL(specifier, pathToFileURL(importer));
    return { file: fileURLToPath(url), suffix: url.search + url.hash };
  } catch {
    return undefined;
  }
}

function subpathImports({ specifier, importer, style }: Request, project: Project): string[] {
  const scope = specifier.startsWith("#") ? project.packageScope(path.dirname(importer)) : undefined;
  if (!scope?.imports) return [];
  const { resolveImports } = ownRequire("resolve-pkg-maps") as PackageMaps;
  try {
    const targets = resolveImports(scope.imports, specifier, ["node", style]).filter(isRelative);
    return targets.map((target) => path.join(path.dirname(scope.file), target));
  } catch {
    return []; // Node says what is wrong with the map.
  }
}
