import type { BabelFile, NodePath, TransformCaller, types as t } from "@babel/core";
import { describeError, type ErrorCode, type ErrorDetails } from "@demerara/syntax";
import type { BabelApi, FunctionNames, LoweredFile, Placed } from "./contract.js";
import { HelperImports } from "./imports/helper-imports.js";
import { pure } from "./imports/pure.js";
import { helpersPackageFor } from "./host/helpers-package.js";
import { mockFactoryTest } from "./host/jest-mocks.js";
import { type ModuleStyle, moduleStyleOf } from "./host/module-style.js";
import { mayDeclare } from "./names/declared-names.js";
import { UniqueNames } from "./names/unique-names.js";

const HELPERS = "@demerara/helpers";

interface LoadedPlugin {
  key?: string;
  options?: { loose?: boolean };
}

/** One file while it is lowered. Changes go straight into the tree, and scope is crawled once when they are done. */
export class FileInProgress implements LoweredFile {
  readonly source: string;
  readonly filename: string | undefined;
  readonly cwd: string;
  readonly caller: TransformCaller | undefined;
  readonly program: t.Program;
  readonly metadata: Record<string, unknown>;
  readonly names: UniqueNames;
  private readonly imports: HelperImports;
  private readonly topVariables: string[] = [];
  private readonly functionNames = new Map<string, string>();
  private readonly functionTexts: string[] = [];
  private readonly getters: t.Statement[] = [];
  private readonly shadowed = new Map<string, boolean>();
  private helpersPackage: string | undefined;
  private isInMockFactory: ((at: Placed) => boolean) | undefined;
  private style: ModuleStyle | undefined;
  private isChanged = false;

  constructor(
    private readonly file: BabelFile,
    private readonly api: BabelApi,
  ) {
    this.source = file.code ?? "";
    this.filename = file.opts.filename ?? undefined;
    this.cwd = file.opts.cwd!;
    this.caller = file.opts.caller ?? undefined;
    this.program = file.ast.program;
    this.metadata = file.metadata as Record<string, unknown>;
    this.names = new UniqueNames(this.program, this.source, api.types);
    this.imports = new HelperImports(this.names, api.types);
  }

  get mayHaveTypes(): boolean {
    const plugins = this.file.opts.parserOpts?.plugins ?? [];
    return plugins.flat().some((name) => name === "typescript" || name === "flow");
  }

  get moduleStyle(): ModuleStyle {
    return (this.style ??= moduleStyleOf(this, this.file.opts.sourceType, this.api.types));
  }

  get becomesCommonJs(): boolean {
    return this.moduleStyle === "require" || this.plugin("transform-modules-commonjs") !== undefined;
  }

  get assignsSpreads(): boolean {
    const transform = this.plugin("transform-object-rest-spread");
    if (!transform) return false;
    return this.file.opts.assumptions?.setSpreadProperties ?? transform.options?.loose ?? false;
  }

  private plugin(name: string): LoadedPlugin | undefined {
    return (this.file.opts.plugins as LoadedPlugin[]).find(({ key }) => key === name);
  }

  scopedProgram(): NodePath<t.Program> {
    if (this.isChanged) this.file.path.scope.crawl();
    this.isChanged = false;
    return this.file.path;
  }

  get isScopeCurrent(): boolean {
    return !this.isChanged;
  }

  markChanged(): void {
    this.isChanged = true;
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
    return this.helpersPackage + module.slice(HELPERS.length);
  }

  global(name: string): t.Expression {
    const t = this.api.types;
    if (!this.shadowed.has(name)) this.shadowed.set(name, mayDeclare(name, this, t));
    const global = t.identifier(name);
    return this.shadowed.get(name) ? t.memberExpression(t.identifier("globalThis"), global) : global;
  }

  hoistedFunction(key: string, hint: string, at: Placed, write: (names: FunctionNames) => string): t.Identifier {
    const isForMock = this.isHoistedByJest(at);
    const functionKey = `${isForMock} ${key}`;
    if (!this.functionNames.has(functionKey)) {
      // Jest lets a factory read an outer name that starts with `mock`.
      const self = this.names.take(hint, isForMock ? "mock_" : "_");
      this.functionNames.set(functionKey, self);
      const text = write({
        self,
        helper: (module, name) => referenceText(this.helper(module, name, at)),
        global: (name) => referenceText(this.global(name)),
        hoistedFunction: (key, hint, write) => this.hoistedFunction(key, hint, at, write).name,
      });
      this.functionTexts.push(text);
    }
    return this.api.types.identifier(this.functionNames.get(functionKey)!);
  }

  once(value: t.Expression, hint: string, at: Placed): t.Expression {
    if (this.isHoistedByJest(at)) return value;
    const t = this.api.types;
    const [get, store] = [this.uniqueName(hint), this.uniqueName(`${hint}Value`)];
    this.topVariables.push(store);
    // In a function of its own, as React Compiler gives up on one that has `??=` or assigns to an outer name.
    const body = t.blockStatement([t.returnStatement(t.assignmentExpression("??=", t.identifier(store), value))]);
    this.getters.push(t.functionDeclaration(t.identifier(get), [], body));
    return pure(t.callExpression(t.identifier(get), []));
  }

  error(at: Placed, code: ErrorCode, details?: ErrorDetails): Error {
    const { start, end } = at.loc ?? {};
    const message = describeError(code, details) + (start ? ` (${start.line}:${start.column})` : "");
    const hub = this.file.hub as { buildError(node: Placed, message: string, type: ErrorConstructor): Error };
    return Object.assign(hub.buildError(at, message, SyntaxError), {
      loc: start,
      pos: at.start,
      demerara: { code, end },
    });
  }

  finish(): void {
    const t = this.api.types;
    const declarations = this.imports.declarations();
    if (this.topVariables.length > 0) {
      declarations.push(
        t.variableDeclaration(
          "var",
          this.topVariables.map((name) => t.variableDeclarator(t.identifier(name))),
        ),
      );
    }
    const parsed = this.functionTexts.length > 0 ? this.api.template.statements.ast(this.functionTexts.join("\n")) : [];
    const functions = [...parsed, ...this.getters];
    if (this.program.body[0]?.type === "ImportDeclaration") insertAfterImports(this.program, functions);
    else for (const declaration of functions) declarations.push(declaration);
    if (declarations.length > 0) prepend(this.program, declarations);
    if (declarations.length + functions.length > 0) this.markChanged();
    if (this.style === "import") this.program.sourceType = "module";
  }

  private isHoistedByJest(at: Placed): boolean {
    return (this.isInMockFactory ??= mockFactoryTest(this, this.api.types))(at);
  }
}

/** Tools read pragmas such as `@jest-environment` and `@flow` only from the top of a file, so its comment stays first. */
function prepend(program: t.Program, statements: t.Statement[]): void {
  const first = program.body[0];
  const comments = first?.leadingComments ?? [];
  const isHeader = (comment: t.Comment, index: number): boolean =>
    /@(jest|vitest|flow|noflow|jsx|license|preserve|ts-nocheck)|^!|^\/ *<reference/.test(comment.value) ||
    (comment.loc?.end.line ?? 0) + 1 < ((comments[index + 1] ?? first)?.loc?.start.line ?? 0);
  const header = comments.slice(0, comments.findLastIndex(isHeader) + 1);
  if (first && header.length > 0) {
    first.leadingComments = comments.slice(header.length);
    statements[0]!.leadingComments = header;
  }
  program.body.unshift(...statements);
}

/** The text of a name, of a member of one, or of a `require` call. */
function referenceText(node: t.Node): string {
  if (node.type === "Identifier") return node.name;
  if (node.type === "StringLiteral") return JSON.stringify(node.value);
  if (node.type === "CallExpression") return `require(${referenceText(node.arguments[0]!)})`;
  const { object, property, computed } = node as t.MemberExpression;
  return referenceText(object) + (computed ? `[${referenceText(property)}]` : `.${referenceText(property)}`);
}

function insertAfterImports({ body }: t.Program, statements: t.Statement[]): void {
  if (statements.length === 0) return;
  const index = body.findIndex(({ type }) => type !== "ImportDeclaration");
  const [before, after] = [body[index - 1], body[index]];
  // A comment between two statements belongs to both, and would be printed with the first.
  if (before?.trailingComments) {
    before.trailingComments = before.trailingComments.filter((comment) => !after!.leadingComments?.includes(comment));
  }
  body.splice(index, 0, ...statements);
}
