import { describeError, type ErrorCode, type ErrorDetails } from "@demerara/syntax";
import { framed } from "@demerara/transform";
import { freeReads } from "./analysis/free-reads.js";
import { Hazards } from "./analysis/hazards.js";
import { Names } from "./analysis/names.js";
import { type Node, Tree } from "./analysis/tree.js";
import type { EjectSettings, Note } from "./settings.js";
import { Imports } from "./text/imports.js";
import { Rewriter } from "./text/rewriter.js";

const GLOBALS = ["Record", "Tuple", "BuiltInModule"];

/** One file that is being ejected: all that a construct's part needs. */
export class File {
  readonly tree: Tree;
  readonly names: Names;
  readonly hazards: Hazards;
  readonly rewriter: Rewriter;
  readonly imports = new Imports(this);
  readonly notes: Note[] = [];
  /** Statements that go right after the new imports. */
  readonly prologue: string[] = [];
  readonly isTypeScript: boolean;
  readonly moduleStyle: "import" | "require";
  readonly semicolon: string;
  /** Writes a string in the file's own quotes. */
  readonly quote: (text: string) => string;
  /** Those of Demerara's globals that can be imported under their own names. */
  readonly freeNames: ReadonlySet<string>;
  sites = 0;
  /** The outermost expression that is being written. */
  #outermost: Node | undefined;
  /** The generated parameters that are in scope, and the names that none may hide. */
  readonly #parameters = new Set<string>();

  constructor(
    readonly source: string,
    ast: Node,
    readonly settings: EjectSettings & { readonly filename: string },
  ) {
    this.tree = new Tree(ast.program);
    this.names = new Names(this.tree);
    this.hazards = new Hazards(this.tree, settings.project);
    this.rewriter = new Rewriter(source, this.tree, ast.comments);
    this.isTypeScript = settings.language?.startsWith("ts") ?? /\.[cm]?tsx?$/i.test(settings.filename);
    this.moduleStyle = this.#findModuleStyle();
    const { nodes } = this.tree;
    const statement = nodes.find(
      (node) =>
        /^(ImportDeclaration|VariableDeclaration|(Expression|Return)Statement)$/.test(node.type) &&
        this.tree.standsInList(node),
    );
    this.semicolon = !statement || source[statement.end - 1] === ";" ? ";" : "";
    const string = nodes.find(
      (node) => node.type === "StringLiteral" && this.tree.parentOf(node).type !== "JSXAttribute",
    );
    this.quote = string && source[string.start] === "'" ? singleQuoted : JSON.stringify;
    const mayTake = (name: string): boolean =>
      settings.options?.globals === false
        ? freeReads(name, this.tree, this.names).length === 0
        : !this.names.isAssigned(name);
    this.freeNames = new Set(GLOBALS.filter((name) => !this.names.isDeclared(name) && mayTake(name)));
  }

  /** The specifier of one of the helpers' modules, such as `/records`. */
  helpers(module = ""): string {
    return (this.settings.helpersPackage ?? "@demerara/helpers") + module;
  }

  get updatesSpecifier(): string {
    return this.settings.updatesSpecifier ?? "./update-in.js";
  }

  /** A reference to a global that holds even if the file declares that name. */
  global(name: string, at: Node): string {
    return this.names.scopeOf(name, at) ? `globalThis.${name}` : name;
  }

  hasLibraryOf(year: number): boolean {
    return (this.settings.libraryYear ?? year) >= year;
  }

  /** The places where the file reads one of Demerara's globals. */
  readsOfGlobal(name: string): Node[] {
    return this.settings.options?.globals === false ? [] : freeReads(name, this.tree, this.names);
  }

  /** Puts `text` for a variable's name, wherever that stands. */
  spelledOut(mention: Node, text: string): string {
    return this.tree.parentOf(mention).shorthand && text !== mention.name
      ? `${mention.name === "__proto__" ? '["__proto__"]' : mention.name}: ${text}`
      : text;
  }

  writing<Result>(node: Node, write: () => Result): Result {
    const outer = this.#outermost;
    this.#outermost ??= node;
    const result = write();
    this.#outermost = outer;
    return result;
  }

  /** Lends `write` a parameter's name that hides nothing in the expression. */
  withParameter<Result>(hint: string, write: (name: string) => Result): Result {
    const stem = /^(merge|named|locate|peek|require|Map|Object|Record|Tuple|tuple|\w+(In|Of|Literal|Present))$/.test(
      hint,
    )
      ? "value"
      : hint;
    const name = this.names.unused(stem, this.#outermost, this.#parameters);
    this.#parameters.add(name);
    const result = write(name);
    this.#parameters.delete(name);
    return result;
  }

  /** A name for a new variable, which nothing in the file has. */
  variable(hint: string): string {
    const name = this.names.unused(hint, undefined, this.#parameters);
    this.#parameters.add(name);
    return name;
  }

  note(at: Node, message: string): void {
    this.notes.push({ line: at.loc.start.line, message });
  }

  error({ loc }: Node, code: ErrorCode, details?: ErrorDetails): Error {
    const error = new SyntaxError(`${describeError(code, details)} (${loc.start.line}:${loc.start.column})`);
    return framed(
      Object.assign(error, { loc: loc.start }),
      { filename: this.settings.filename, source: this.source },
      loc.start,
      loc.end,
    );
  }

  #findModuleStyle(): "import" | "require" {
    const { program } = this.tree;
    const { filename, format } = this.settings;
    const isModuleSyntax = (node: Node): boolean =>
      /^(Import|Export)/.test(node.type) && node.importKind !== "type" && node.exportKind !== "type";
    if (program.body.some(isModuleSyntax) || /\.m[jt]s$/i.test(filename)) return "import";
    const isRead = (name: string): boolean => freeReads(name, this.tree, this.names).length > 0;
    if (program.sourceType === "module" && !this.isTypeScript) return "import";
    if (/\.cjs$/i.test(filename) || ["require", "module", "exports"].some(isRead)) return "require";
    return format === "commonjs" && !this.isTypeScript ? "require" : "import";
  }
}

function singleQuoted(text: string): string {
  return `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found)}'`;
}
