import { type Draft, lowerTree } from "@demerara/transform";
import { isDependency } from "@demerara/syntax";
import { findDataImports, mayImportData } from "./data-imports.js";
import type { Host, Resolution } from "./host.js";
import { type Link, linksOf } from "./link-data.js";
import type { Lowered, Script } from "./script.js";
import { hoistHelpersForVitest } from "./vitest-hoisting.js";

const CALLER = { name: "@demerara/unplugin", supportsStaticESM: true, supportsDynamicImport: true };

/** Lowers Demerara's syntax and nothing else. A file that has none gives `undefined`, and goes to the host as it is. */
export async function lowerScript(source: string, script: Script, host: Host): Promise<Lowered | undefined> {
  const { draft, links } = begin(source, script, host);
  // A host asks for many files at once. To wait for nothing would keep all their trees in memory together.
  if (links.length > 0) {
    await Promise.all(links.map(async ({ specifier, type, settle }) => settle(await host.resolve(specifier, type))));
  }
  return finish(draft, source, host);
}

/** The same for a host that cannot wait, as in a call of `require`. */
export function lowerScriptSync(source: string, script: Script, host: Host<Resolution>): Lowered | undefined {
  const { draft, links } = begin(source, script, host);
  for (const { specifier, type, settle } of links) settle(host.resolve(specifier, type));
  return finish(draft, source, host);
}

/** For a look at what a script becomes. Its data imports keep their specifiers and attributes. */
export function lookingHost(root: string): Host<Resolution> {
  return { root, resolve: () => "external", watch() {}, warn() {} };
}

function begin(source: string, script: Script, host: Host<unknown>): { draft?: Draft; links: Link[] } {
  const { file, options, language, embedded } = script;
  const draft = lowerTree(source, {
    filename: file,
    cwd: host.root,
    options: isDependency(file) ? { ...options, globals: false } : options,
    caller: Object.assign({ bundler: host.bundler }, CALLER),
    language,
    embedded,
    // The host may know syntax that we do not, and has its own words for an error.
    lenient: true,
  });
  if (!draft) return { links: [] };
  hoistHelpersForVitest(draft, source);
  return { draft, links: mayImportData(source) ? linksOf(findDataImports(draft), script, host) : [] };
}

function finish(draft: Draft | undefined, source: string, host: Host<unknown>): Lowered | undefined {
  const result = draft?.print();
  if (!result) return undefined;
  for (const warning of result.warnings) host.warn(warning);
  for (const file of result.dependencies) host.watch(file);
  return result.code === source ? undefined : (result as Lowered);
}
