import type { Node } from "../analysis/tree.js";
import type { File } from "../file.js";

/** The imports that a file's new code needs. */
export class Imports {
  /** For each module, the local name of each export. */
  readonly #modules = new Map<string, Map<string, string>>();
  readonly #used = new Map<string, Set<string>>();
  readonly localNames = new Set<string>();

  constructor(private readonly file: File) {}

  namesFrom(specifier: string): string[] {
    return [...(this.#used.get(specifier) ?? [])].sort();
  }

  /** How the code at `site` reaches an export, or with `*` the namespace. */
  reference(specifier: string, name: string, site: Node, hint = name): string {
    const { file } = this;
    this.#used.set(specifier, (this.#used.get(specifier) ?? new Set()).add(name));
    // Jest runs a mock's factory before the file's imports, and lets it see none of them.
    const isFactory = (outer: Node): boolean => isJestMock(file.tree.parentOf(outer), outer);
    if (file.tree.closest(site, isFactory)) return `require(${file.quote(specifier)})${name === "*" ? "" : `.${name}`}`;
    if (!this.#modules.has(specifier)) this.#modules.set(specifier, new Map());
    const locals = this.#modules.get(specifier)!;
    if (!locals.has(name)) locals.set(name, this.#localName(hint));
    return locals.get(name)!;
  }

  statements(): string[] {
    const { quote, semicolon, isTypeScript, moduleStyle: style } = this.file;
    return [...this.#modules].flatMap(([specifier, locals]) => {
      const source = quote(specifier);
      const required = `require(${source})${isTypeScript ? ` as typeof import(${source})` : ""}`;
      const named = [...locals].filter(([name]) => name !== "*").sort();
      const list = named.map(([name, local]) =>
        name === local ? name : `${name}${style === "import" ? " as" : ":"} ${local}`,
      );
      const namespace = locals.get("*");
      const patterns = [
        namespace && (style === "import" ? `* as ${namespace}` : namespace),
        list.length > 0 && `{ ${list.join(", ")} }`,
      ];
      return patterns
        .filter(Boolean)
        .map(
          (pattern) =>
            (style === "import" ? `import ${pattern} from ${source}` : `const ${pattern} = ${required}`) + semicolon,
        );
    });
  }

  #localName(hint: string): string {
    const local = this.file.freeNames.has(hint) ? hint : this.file.names.unused(hint, undefined, this.localNames);
    this.localNames.add(local);
    return local;
  }
}

function isJestMock({ callee, arguments: parameters }: Node, factory: Node): boolean {
  if (callee?.property?.name !== "mock" || parameters[1] !== factory) return false;
  let { object } = callee;
  while (object.callee?.object) object = object.callee.object;
  return object.name === "jest";
}
