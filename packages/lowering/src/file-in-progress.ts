import type { NodePath, TransformCaller, types as t } from "@babel/core";
import { describeError, type ErrorCode, type ErrorDetails } from "@demerara/syntax";
import type { FunctionNames, LoweredFile, Placed } from "./contract.js";
import { HoistedFunctions } from "./hoisted-functions.js";
import { helpersPackageFor } from "./host/helpers-package.js";
import { mockFactoryTest } from "./host/jest-mocks.js";
import { type ModuleStyle, moduleStyleOf } from "./host/module-style.js";
import { HelperImports } from "./imports/helper-imports.js";
import { pure } from "./imports/pure.js";
import { mayDeclare } from "./names/declared-names.js";
import { UniqueNames } from "./names/unique-names.js";
import type { SourceFile } from "./source-file.js";
import { prepend } from "./tree/top-of-file.js";

const HELPERS = "@demerara/helpers";

/** One file while it is lowered. Changes go straight into the tree, and scope is crawled only for those who ask. */
export class FileInProgress implements LoweredFile {
  readonly source: string;
  readonly filename: string | undefined;
  readonly cwd: string;
  readonly caller: TransformCaller | undefined;
  readonly program: t.Program;
  readonly metadata: Record<string, unknown>;
  readonly resolveAlias: LoweredFile["resolveAlias"];
  readonly outerNames: ReadonlySet<string>;
  readonly names: UniqueNames;
  readonly hoisted: HoistedFunctions;
  /** The modules of the helpers that the file names. */
  readonly helperModules = new Set<string>();
  private readonly imports: HelperImports;
  private readonly topVariables: string[] = [];
  private readonly shadowed = new Map<string, boolean>();
  private helpersPackage: string | undefined;
  private isInMockFactory: ((at: Placed) => boolean) | undefined;
  private style: ModuleStyle | undefined;
  private isStale: boolean;

  constructor(
    readonly given: SourceFile,
    private readonly types: typeof t,
  ) {
    this.source = given.source;
    this.filename = given.filename;
    this.cwd = given.cwd;
    this.caller = given.caller;
    this.program = given.program;
    this.metadata = given.metadata;
    this.resolveAlias = given.resolveAlias;
    this.helpersPackage = given.helpersPackage;
    this.isStale = !given.isCrawled;
    this.style = given.embedded && "import";
    this.outerNames = new Set(given.embedded?.declaredNames);
    const reserved = [...this.outerNames, ...(given.embedded?.usedNames ?? [])];
    this.names = new UniqueNames(this.program, this.source, reserved, types);
    this.imports = new HelperImports(this.names, types);
    this.hoisted = new HoistedFunctions(this, this.names, types);
  }

  get mayHaveTypes(): boolean {
    const plugins = this.given.parserOptions.plugins ?? [];
    return plugins.flat().some((name) => name === "typescript" || name === "flow");
  }

  get moduleStyle(): ModuleStyle {
    return (this.style ??= moduleStyleOf(this, this.given.parserOptions.sourceType, this.types));
  }

  get becomesCommonJs(): boolean {
    return this.moduleStyle === "require" || this.given.isConverted;
  }

  scopedProgram(): NodePath<t.Program> {
    const path = this.given.crawl(this.isStale);
    this.isStale = false;
    return path;
  }

  get isScopeCurrent(): boolean {
    return !this.isStale;
  }

  markChanged(): void {
    this.isStale = true;
  }

  uniqueName(hint: string): string {
    return this.names.take(hint);
  }

  /** Declares variables with the helpers, below the file's opening comment. */
  declareAtTop(names: readonly string[]): void {
    for (const name of names) this.topVariables.push(name);
  }

  helper(module: string, name: string, at?: Placed): t.Expression {
    const specifier = this.specifierFor(module);
    if (at && this.isHoistedByJest(at)) return this.imports.requireInPlace(specifier, name);
    // The style is settled now, before a lowering removes the import or the `require` that shows it.
    return this.imports.reference(specifier, name, this.moduleStyle);
  }

  specifierFor(module: string): string {
    if (module !== HELPERS && !module.startsWith(`${HELPERS}/`)) return module;
    this.helpersPackage ??= helpersPackageFor(this.filename ?? `${this.cwd}/unknown`);
    const specifier = this.helpersPackage + module.slice(HELPERS.length);
    this.helperModules.add(specifier);
    return specifier;
  }

  global(name: string): t.Expression {
    const t = this.types;
    if (!this.shadowed.has(name)) this.shadowed.set(name, this.outerNames.has(name) || mayDeclare(name, this, t));
    const global = t.identifier(name);
    return this.shadowed.get(name) ? t.memberExpression(t.identifier("globalThis"), global) : global;
  }

  hoistedFunction(key: string, hint: string, at: Placed, write: (names: FunctionNames) => string): t.Identifier {
    return this.types.identifier(this.hoisted.nameOf(key, hint, this.isHoistedByJest(at) ? at : undefined, write));
  }

  once(value: t.Expression, hint: string, at: Placed): t.Expression {
    if (this.isHoistedByJest(at)) return value;
    const [getter, store] = [this.uniqueName(hint), this.uniqueName(`${hint}Value`)];
    this.topVariables.push(store);
    this.hoisted.addGetter(getter, store, value);
    return pure(this.types.callExpression(this.types.identifier(getter), []));
  }

  error(at: Placed, code: ErrorCode, details?: ErrorDetails): Error {
    const { start, end } = at.loc ?? {};
    const message = describeError(code, details) + (start ? ` (${start.line}:${start.column})` : "");
    return Object.assign(this.given.frame(at, message), { loc: start, pos: at.start, demerara: { code, end } });
  }

  finish(): void {
    const t = this.types;
    const declarations = this.imports.declarations();
    const variables = this.topVariables.map((name) => t.variableDeclarator(t.identifier(name)));
    // With no value given here, a `var` keeps what a function that ran early has put in it.
    if (variables.length > 0) declarations.push(t.variableDeclaration("var", variables));
    if (declarations.length > 0) {
      prepend(this.program, declarations);
      this.markChanged();
    }
    if (this.style === "import") this.program.sourceType = "module";
  }

  private isHoistedByJest(at: Placed): boolean {
    return (this.isInMockFactory ??= mockFactoryTest(this, this.types))(at);
  }
}
