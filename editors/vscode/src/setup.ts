import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

/** What the files of a folder that uses Demerara are served by. */
export interface Setup {
  /** The project's own TypeScript plugin. Without one, the extension's copy serves. */
  plugin: string | undefined;
  /** Only where the project's TypeScript is 7 or later, which takes no plugins. */
  server: Server | undefined;
}

export interface Server {
  module: string;
  typescript: string;
}

type Manifest = { version?: string } & Partial<Record<"dependencies" | "devDependencies", object>>;

/** The helpers alone come with any library that was compiled by Demerara. */
const COMPILER_PACKAGE = /^(?:demerara$|@demerara\/(?!helpers$))/;

/** Undefined for a folder that does not use Demerara. */
export function setupOf(folder: string): Setup | undefined {
  if (!path.isAbsolute(folder)) return undefined;
  const folders = upwardsFrom(folder);
  const plugin = installed(folders, "typescript-plugin");
  if (!plugin && !folders.some(declaresDemerara)) return undefined;
  const module = installed(folders, "language-server");
  const typescript = nativeTypeScript(folders);
  return { plugin, server: module && typescript ? { module, typescript } : undefined };
}

/** The same by a file's name. It looks at each folder once. */
export function rememberedSetups(): (file: string) => Setup | undefined {
  const known = new Map<string, Setup | undefined>();
  return (file) => {
    const folder = path.dirname(file);
    if (!known.has(folder)) known.set(folder, setupOf(folder));
    return known.get(folder);
  };
}

function upwardsFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...upwardsFrom(parent)];
}

/** With pnpm, Yarn and Bun a project may see only `demerara/NAME`. */
function installed(folders: string[], name: string): string | undefined {
  for (const folder of folders) {
    for (const [owner, specifier] of [
      [`@demerara/${name}`, `@demerara/${name}`],
      ["demerara", `demerara/${name}`],
    ] as const) {
      // Node remembers that it did not find a package, so it is asked only about one that is there.
      if (!fs.existsSync(path.join(folder, "node_modules", owner, "package.json"))) continue;
      try {
        return createRequire(path.join(folder, "package.json")).resolve(specifier);
      } catch {
        // An older release has no such export.
      }
    }
  }
  return undefined;
}

function declaresDemerara(folder: string): boolean {
  const { dependencies, devDependencies } = manifestIn(folder);
  return Object.keys({ ...dependencies, ...devDependencies }).some((name) => COMPILER_PACKAGE.test(name));
}

function nativeTypeScript(folders: string[]): string | undefined {
  const found = folders.map((folder) => path.join(folder, "node_modules/typescript")).find((at) => fs.existsSync(at));
  return found && parseInt(manifestIn(found).version ?? "") >= 7 ? fs.realpathSync(found) : undefined;
}

function manifestIn(folder: string): Manifest {
  try {
    return Object(JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8").replace(/^\uFEFF/, "")));
  } catch {
    return {};
  }
}
