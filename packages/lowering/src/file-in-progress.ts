import type { BabelFile, NodePath, TransformCaller, types as t } from "@babel/core";
import { describeError, type ErrorCode, type ErrorDetails } from "@demerara/syntax";
import type { BabelApi, LoweredFile, Placed } from "./contract.js";
import { HelperImports } from "./helper-imports.js";
import { mockFactoryTest } from "./jest-mocks.js";
import { type ModuleStyle, moduleStyleOf } from "./module-style.js";
import { UniqueNames } from "./unique-names.js";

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
    if (at && this.isHoistedByJest(at)) return this.imports.requireInPlace(module, name);
    // The style is settled now, before a lowering removes the import or the `require` that shows it.
    return this.imports.reference(module, name, this.moduleStyle);
  }

  once(value: t.Expression, hint: string, at: Placed): t.Expression {
    if (this.isHoistedByJest(at)) return value;
    const t = this.api.types;
    const name = this.uniqueName(hint);
    this.topVariables.push(name);
    // Not `||`, which coverage would count as a branch of the user's.
    return t.assignmentExpression("??=", t.identifier(name), value);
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
    if (declarations.length > 0) {
      prepend(this.program, declarations);
      this.markChanged();
    }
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
