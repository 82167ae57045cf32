import type { NodePath, types as t } from "@babel/core";
import type { BabelApi } from "@demerara/lowering";
import { readThrough } from "./live-bindings.js";

const WRAPPER_NAMES = ["exports", "module", "require", "__filename", "__dirname"];

type Name = t.Identifier | t.StringLiteral;

/** An ES module on its way to CommonJS, with the same `__esModule` convention as Babel's own transform. */
export class CommonJsModule {
  /** Exports come first, as a module in a cycle reads them before this one has run. */
  private readonly exports: t.Statement[] = [];
  private readonly requires: t.Statement[] = [];
  /** What each imported name stands for. */
  private readonly imports = new Map<string, t.Expression>();
  private readonly defineExport: string;
  private readonly t: typeof t;

  constructor(
    private readonly program: NodePath<t.Program>,
    private readonly api: BabelApi,
    private readonly helper: (name: string) => t.Expression,
  ) {
    this.t = api.types;
    program.scope.crawl();
    this.defineExport = program.scope.generateUid("export");
  }

  convert(): void {
    const { program, t } = this;
    for (const name of WRAPPER_NAMES) program.scope.rename(name);
    this.unbindThis();

    // Babel puts a helper into the program when it is asked for, so the body is set aside meanwhile.
    const statements = program.node.body.splice(0);
    const rest = statements.flatMap((statement) => this.take(statement));
    const header = statements.some((statement) => t.isExportDeclaration(statement)) ? this.exportsHeader() : [];
    program.node.body.push(...header, ...this.exports, ...this.requires, ...rest);
    program.node.directives.push(t.directive(t.directiveLiteral("use strict")));
    readThrough(program, this.imports, t);
  }

  /** A module's own `this` is undefined, where Jest's wrapper would give `exports`. */
  private unbindThis(): void {
    const bindsThis = ({ key, parentPath }: NodePath): boolean =>
      key !== "key" &&
      parentPath !== null &&
      (parentPath.isFunction() ? !parentPath.isArrowFunctionExpression() : parentPath.parent.type === "ClassBody");
    this.program.traverse({
      ThisExpression: (path) => void (path.find(bindsThis) ?? path.replaceWith(this.t.buildUndefinedNode())),
    });
  }

  /** A test may replace an export, by assignment or with `jest.spyOn`. */
  private exportsHeader(): t.Statement[] {
    return this.api.template.statements.ast`
      globalThis.Object.defineProperty(exports, "__esModule", { value: true });
      function ${this.defineExport}(name, get) {
        const set = (value) => ${this.defineExport}(name, () => value);
        globalThis.Object.defineProperty(exports, name, { enumerable: true, configurable: true, get, set });
      }
    `;
  }

  /** Notes what a statement imports or exports, and gives what stays in its place. */
  private take(statement: t.Statement): t.Statement[] {
    switch (statement.type) {
      case "ImportDeclaration":
        this.takeImport(statement);
        return [];
      case "ExportAllDeclaration":
        this.takeExportAll(statement);
        return [];
      case "ExportNamedDeclaration":
        return this.takeNamedExport(statement);
      case "ExportDefaultDeclaration":
        return [this.takeDefaultExport(statement)];
      default:
        return [statement];
    }
  }

  private takeImport({ source, specifiers }: t.ImportDeclaration): void {
    const module = this.require(source);
    for (const specifier of specifiers) {
      const fallback = specifier.type === "ImportDefaultSpecifier" ? this.t.identifier("default") : undefined;
      this.imports.set(
        specifier.local.name,
        this.read(module, "imported" in specifier ? specifier.imported : fallback),
      );
    }
  }

  private takeExportAll({ source }: t.ExportAllDeclaration): void {
    const module = this.require(source);
    this.requires.push(this.api.template.statement.ast`
      for (const name of globalThis.Object.keys(${module})) {
        if (name === "default" || globalThis.Object.hasOwn(exports, name)) continue;
        ${this.defineExport}(name, () => ${this.t.cloneNode(module)}[name]);
      }
    `);
  }

  private takeNamedExport({ source, specifiers, declaration }: t.ExportNamedDeclaration): t.Statement[] {
    const module = source && this.require(source);
    for (const specifier of specifiers) {
      const local = "local" in specifier ? specifier.local : undefined;
      this.export(specifier.exported, module ? this.read(module, local) : local!);
    }
    if (!declaration) return [];
    for (const name of Object.values(this.t.getOuterBindingIdentifiers(declaration))) this.export(name, name);
    return [declaration];
  }

  private takeDefaultExport({ declaration }: t.ExportDefaultDeclaration): t.Statement {
    const { t } = this;
    const isDeclaration = t.isFunctionDeclaration(declaration) || t.isClassDeclaration(declaration);
    const local = (isDeclaration && declaration.id) || this.program.scope.generateUidIdentifier("default");
    this.export(t.identifier("default"), local);
    if (isDeclaration) return Object.assign(declaration, { id: local });
    return t.variableDeclaration("const", [t.variableDeclarator(local, declaration as t.Expression)]);
  }

  private export(name: Name, value: t.Expression): void {
    const key = this.t.stringLiteral(textOf(name));
    this.exports.push(this.api.template.statement.ast`${this.defineExport}(${key}, () => ${this.t.cloneNode(value)});`);
  }

  private require(source: t.StringLiteral): t.Identifier {
    const call = this.t.inherits(this.t.callExpression(this.t.identifier("require"), [source]), source);
    return this.declare(source.value.replace(/.*\//, ""), call);
  }

  /** One export of a module, or without `name` its namespace. */
  private read(module: t.Identifier, name: Name | undefined): t.Expression {
    const { t } = this;
    const through = (helper: string): t.Identifier =>
      this.declare(module.name, t.callExpression(this.helper(helper), [t.cloneNode(module)]));
    if (!name) return through("interopRequireWildcard");
    const exports = textOf(name) === "default" ? through("interopRequireDefault") : t.cloneNode(module);
    return t.memberExpression(exports, t.cloneNode(name), t.isStringLiteral(name));
  }

  private declare(hint: string, value: t.Expression): t.Identifier {
    const name = this.program.scope.generateUidIdentifier(hint);
    this.requires.push(this.t.variableDeclaration("var", [this.t.variableDeclarator(name, value)]));
    return this.t.cloneNode(name);
  }
}

function textOf(name: Name): string {
  return name.type === "Identifier" ? name.name : name.value;
}
