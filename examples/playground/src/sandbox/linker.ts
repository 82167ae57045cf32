import { type ImportSpecifier, parse } from "es-module-lexer/js";
import { isScript, type Place, type Tab } from "../project.js";
import type { Program } from "./messages.js";

/** What the lexer gives for `import.meta`, in place of the offset of a call. */
const IMPORT_META = -2;
const BLOB_URL = /blob:[^\s/]+\/[\da-f-]{36}/g;
const STACK_FRAME = new RegExp(`(${BLOB_URL.source}):(\\d+):(\\d+)`, "g");

/**
 * Runs compiled scripts as the engine's own ES modules. A worker has no import map, so each module is a blob, and each
 * specifier is replaced by a blob's URL. A blob has no URL before it has its text, which rules out static cycles.
 */
export class Linker {
  readonly #urls = new Map<string, string>();
  /** By URL: the module's name, and where it was first imported. */
  readonly #modules = new Map<string, { name: string; importedAt?: Place }>();
  readonly #linkErrors = new WeakMap<object, Place | undefined>();

  constructor(
    private readonly tabs: Program,
    private readonly packages: Record<string, object>,
  ) {
    Object.assign(globalThis, {
      // These two are as long as `import` and `import.meta`, so columns stay where the source map has them.
      $load$: (specifier: unknown) => this.import(`${specifier}`),
      $importMeta: { resolve: (specifier: string) => blobUrl(this.#tab(specifier).text) },
      require: (specifier: string) => this.#package(specifier),
    });
  }

  async import(specifier: string): Promise<unknown> {
    return import(this.#link(specifier, []));
  }

  /** Where in compiled code an error was made. For a missing export, that is the import. */
  placeOf(error: unknown): Place | undefined {
    if (!(error instanceof Error)) return undefined;
    for (const [, url, line, column] of String(error.stack).matchAll(STACK_FRAME)) {
      const file = this.#modules.get(url!)?.name;
      if (file) return { file, line: Number(line), column: Number(column) - 1 };
    }
    const [named = ""] = String(error.message).match(BLOB_URL) ?? [];
    return this.#linkErrors.get(error) ?? this.#modules.get(named)?.importedAt;
  }

  withNames(message: string): string {
    return message.replace(BLOB_URL, (url) => this.#modules.get(url)?.name ?? url);
  }

  #link(specifier: string, importers: string[], importedAt?: Place): string {
    try {
      const tab = specifier.startsWith(".") ? this.#tab(specifier) : undefined;
      const name = tab?.name ?? specifier;
      const key = tab ? `./${name}` : name;
      if (!this.#urls.has(key)) {
        const url = blobUrl(tab ? this.#linkScript(tab, importers) : this.#facade(specifier));
        this.#urls.set(key, url);
        this.#modules.set(url, { name, importedAt });
      }
      return this.#urls.get(key)!;
    } catch (error) {
      if (!this.#linkErrors.has(error as Error)) this.#linkErrors.set(error as Error, importedAt);
      throw error;
    }
  }

  #linkScript({ name, text }: Tab, importers: string[]): string {
    if (!isScript(name)) throw new TypeError(`${name} is data. Import it with a type, as in with { type: "text" }.`);
    const chain = [...importers, name];
    if (importers.includes(name)) throw new Error(`The playground cannot run an import cycle: ${chain.join(" → ")}.`);

    const replace = (
      code: string,
      { n: specifier, s: start, e: end, ss: statement, d: call }: ImportSpecifier,
    ): string => {
      if (call === IMPORT_META) return splice(code, start, end, "$importMeta");
      if (call >= 0) return splice(code, statement, statement + "import".length, "$load$");
      const lines = text.slice(0, start - 1).split("\n");
      const place = { file: name, line: lines.length, column: lines.at(-1)!.length };
      return splice(code, start, end, this.#link(specifier!, chain, place));
    };
    return parse(text)[0].reduceRight(replace, text);
  }

  /** A module with the exports of a package that is in this bundle. */
  #facade(specifier: string): string {
    const exports = Object.keys(this.#package(specifier)).map(
      (name) => `const _${name} = exported.${name}; export { _${name} as ${name} };`,
    );
    return `const exported = require(${JSON.stringify(specifier)}); ${exports.join(" ")}`;
  }

  #package(specifier: string): object {
    if (Object.hasOwn(this.packages, specifier)) return this.packages[specifier]!;
    const others = Object.keys(this.packages).filter((name) => !name.includes("/"));
    throw new TypeError(`Cannot find "${specifier}". The playground has its tabs, js: and std:, ${others.join(", ")}.`);
  }

  /** As in TypeScript, `./a` and `./a.js` also find `a.ts`. */
  #tab(specifier: string): Tab {
    const stemOf = (name: string): string => (isScript(name) ? name.replace(/\.\w+$/, "") : name);
    const tab =
      this.tabs.find(({ name }) => `./${name}` === specifier) ??
      this.tabs.find(({ name }) => `./${stemOf(name)}` === stemOf(specifier));
    if (!tab) throw new TypeError(`Cannot find "${specifier}": no tab has that name.`);
    return tab;
  }
}

function blobUrl(text: string): string {
  return URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
}

function splice(text: string, start: number, end: number, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}
