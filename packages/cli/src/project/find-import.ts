import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { isFile } from "../file-system.js";
import { ownRequire } from "../own-package.js";
import { isDeclaration, sourceKind, sourcesOf } from "./extensions.js";
import type { Project } from "./project.js";

type PackageMaps = typeof import("resolve-pkg-maps", { with: { "resolution-mode": "require" } });

export interface Request {
  specifier: string;
  importer: string;
  style: "import" | "require";
  /** A data file is named in full. A URL, as `import.meta.resolve` gives it, may name a folder or nothing. */
  wants: "code" | "data" | "url";
}

export interface Target {
  file: string;
  /** The `?query` and `#fragment` of an import, which are no part of the file's name. */
  suffix: string;
  /** Whether it is the very file that Node would look for. */
  isExact: boolean;
}

const NODES_OWN = [".js", ".json", ".node"];
const FROM_JAVASCRIPT = [...NODES_OWN, ".jsx", ".ts", ".tsx"];
const FROM_TYPESCRIPT = [".ts", ".tsx", ".js", ".jsx", ".json"];

/**
 * The project's file that a specifier means, by TypeScript's rules: `./a`, `./a.js` and `./a.ts` all find a.ts.
 * From JavaScript, whatever Node itself would find comes first. Nothing for a package, or where there is no such file.
 */
export function findImport(request: Request, project: Project): Target | undefined {
  for (const target of targetsOf(request, project)) {
    const file = complete(target.file, request);
    if (file) return { ...target, file, isExact: target.isExact && file === target.file };
  }
  return undefined;
}

/** The data file that one of the project's aliases means. */
export function findAlias(specifier: string, importer: string, project: Project): string | undefined {
  if (isRelative(specifier) || path.isAbsolute(specifier)) return undefined;
  const found = findImport({ specifier, importer, style: "import", wants: "data" }, project);
  return found?.isExact ? undefined : found?.file;
}

function complete(target: string, { importer, style, wants }: Request): string | undefined {
  if (wants === "data") return [target, ...(style === "require" ? [`${target}.json`] : [])].find(isFile);
  const typescript = sourceKind(importer)?.typescript ?? false;
  if (wants === "url") return typescript ? completeFile(target, true) : [target, ...sourcesOf(target)].find(isFile);
  const nodesOwn = (stem: string) => NODES_OWN.map((extension) => stem + extension);
  const byRequire = style === "require" && !typescript && !target.endsWith(path.sep);
  const required = byRequire
    ? [target, ...nodesOwn(target), ...(hasManifest(target) ? [] : nodesOwn(indexOf(target)))]
    : [];
  return required.find(isFile) ?? completePath(target, typescript);
}

/** Adds or changes the extension, or adds `index`, to reach a file that exists. */
export function completePath(target: string, typescript = false): string | undefined {
  const file = completeFile(target, typescript);
  // A folder's package.json may name another entry than its index.
  if (file || (!typescript && hasManifest(target))) return file;
  return withExtensions(indexOf(target), typescript).find(isFile);
}

function completeFile(target: string, typescript: boolean): string | undefined {
  if (target.endsWith(path.sep)) return undefined;
  const named = typescript ? [...sourcesOf(target), target] : [target, ...sourcesOf(target)];
  return [...named, ...withExtensions(target, typescript)].find(isFile);
}

function withExtensions(stem: string, typescript: boolean): string[] {
  return (typescript ? FROM_TYPESCRIPT : FROM_JAVASCRIPT).map((extension) => stem + extension);
}

const indexOf = (folder: string): string => path.join(folder, "index");
const hasManifest = (folder: string): boolean => isFile(path.join(folder, "package.json"));

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** The places to look, none of which need exist. */
export function targetsOf(request: Request, project: Project): Target[] {
  const { specifier, importer, style, wants } = request;
  if (specifier.startsWith("file:") && style === "import") return [targetOfUrl(specifier, importer) ?? []].flat();
  if (!isRelative(specifier) && !path.isAbsolute(specifier)) return mappedTargets(request, project);

  const isFolder = /(^|\/)\.{0,2}$/.test(specifier);
  const file = path.resolve(path.dirname(importer), specifier) + (isFolder ? path.sep : "");
  const asPath = { file, suffix: "", isExact: style === "require" };
  const asUrl = [targetOfUrl(specifier, importer) ?? []].flat();
  if (wants === "data") return [...asUrl, asPath];
  return style === "require" ? [asPath] : asUrl;
}

/** Nothing for a URL that names no path. Node says what is wrong with it, if anything is. */
export function targetOfUrl(specifier: string, importer: string): Target | undefined {
  try {
    const url = new URL(specifier, pathToFileURL(importer));
    return { file: fileURLToPath(url), suffix: url.search + url.hash, isExact: true };
  } catch {
    return undefined;
  }
}

function mappedTargets(request: Request, project: Project): Target[] {
  const { specifier, importer } = request;
  // Under `baseUrl`, "events" is still Node's, whatever files the project has.
  if (isBuiltin(specifier)) return [];
  const files = project.tsconfig(path.dirname(importer))?.aliasesOf(specifier) ?? [];
  const aliases = files.filter((file) => !isDeclaration(file)).map((file) => ({ file, suffix: "", isExact: false }));
  const imports = subpathImports(request, project).map((file) => ({ file, suffix: "", isExact: true }));
  if (sourceKind(importer)?.typescript) return [...aliases, ...imports];
  return imports.length === 0 && aliases.length > 0 && isInstalled(request) ? [] : [...imports, ...aliases];
}

function isInstalled({ specifier, importer }: Request): boolean {
  try {
    // With `paths`, the loader's own hook stays out of it.
    return Boolean(createRequire(importer).resolve(specifier, { paths: [path.dirname(importer)] }));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ERR_PACKAGE_PATH_NOT_EXPORTED";
  }
}

function subpathImports({ specifier, importer, style }: Request, project: Project): string[] {
  const scope = specifier.startsWith("#") ? project.packageScope(path.dirname(importer)) : undefined;
  if (!scope?.imports) return [];
  const { resolveImports } = ownRequire("resolve-pkg-maps") as PackageMaps;
  try {
    const targets = resolveImports(scope.imports, specifier, ["node", style, ...userConditions()]).filter(isRelative);
    return targets.map((target) => path.join(path.dirname(scope.file), target));
  } catch {
    return []; // Node says what is wrong with the map.
  }
}

/** Those that Node was given with `--conditions`. */
function userConditions(): string[] {
  const args = [...(process.env.NODE_OPTIONS ?? "").split(/\s+/), ...process.execArgv];
  const options = { conditions: { type: "string", short: "C", multiple: true } } as const;
  return parseArgs({ args, options, strict: false }).values.conditions?.map(String) ?? [];
}
