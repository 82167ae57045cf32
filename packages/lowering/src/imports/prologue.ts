import type { NodePath, types as t } from "@babel/core";
import type { BabelApi, LoweredFile } from "../contract.js";
import { placeAt } from "../place-at.js";
import { isModuleRequest, type ImportBinding, type ModuleRequest, type Specifier } from "./bindings.js";
import { pure } from "./pure.js";

/** The statements that stand in for a file's imports. They come before all of its own code, as imports are hoisted. */
export class Prologue {
  private readonly statements: t.Statement[] = [];
  private readonly removed = new Set<ModuleRequest>();
  private readonly bound = new Set<t.Node>();
  private readonly mayRunEarly: boolean;

  /** `replaced` are the declarations that this prologue may come to stand in for. */
  constructor(
    private readonly api: BabelApi,
    private readonly file: LoweredFile,
    replaced: readonly ModuleRequest[],
  ) {
    // In an import cycle, another module can call an exported function declaration before this one has started.
    const own = new Set(replaced);
    const mayCycle = (node: t.Statement): boolean =>
      isModuleRequest(node) && !own.has(node) && !/^(node|js|std):/.test(node.source.value);
    this.mayRunEarly = file.program.body.some(mayCycle) && exportsFunctionDeclaration(file);
  }

  /** Takes a declaration out of the file. What it names and `bind` is not given stays, as a type. */
  remove(declaration: ModuleRequest): void {
    this.removed.add(declaration);
  }

  /** Declares a read-only binding, or exports the value. */
  bind({ node, imported, local, exported, reads }: ImportBinding, value: t.Expression): void {
    const { types: t } = this.api;
    const id = local ?? t.identifier(this.file.uniqueName(imported ?? "namespace"));
    const early = this.mayRunEarly ? reads.filter((read) => read.isIdentifier() && isInHoistedFunction(read)) : [];
    const init = early.length > 0 ? this.onFirstUse(id.name, placeAt(value, node), early) : placeAt(value, node);
    this.bound.add(node);
    this.statements.push(placeAt(t.variableDeclaration("const", [t.variableDeclarator(id, init)]), node));
    if (exported) this.statements.push(t.exportNamedDeclaration(null, [t.exportSpecifier(t.cloneNode(id), exported)]));
  }

  /** Evaluates a module that gives no binding, for the errors that it may have. */
  evaluate(declaration: ModuleRequest, value: t.Expression): void {
    this.statements.push(placeAt(this.api.types.expressionStatement(placeAt(value, declaration)), declaration));
  }

  insert(): void {
    if (this.removed.size === 0) return;
    const { types: t } = this.api;
    const { program, moduleStyle } = this.file;
    const header = program.body[0]!.leadingComments;
    const body = program.body.flatMap((node) => (this.isRemoved(node) ? this.typesLeftBy(node) : [node]));
    const firstOwn = body.findIndex((node) => !("source" in node && node.source));
    const at = firstOwn === -1 ? body.length : firstOwn;
    const isHeaderLost = this.isRemoved(program.body[0]!);
    program.body = [...body.slice(0, at), ...this.statements, ...body.slice(at)];
    // With no import left and no helper to come, tools would take the file for a script.
    if (moduleStyle === "import" && this.statements.length === 0) program.body.push(t.exportNamedDeclaration());
    if (header && isHeaderLost && program.body[0]) t.addComments(program.body[0], "leading", header);
    this.file.markChanged();
  }

  private isRemoved(node: t.Statement): node is ModuleRequest {
    return this.removed.has(node as ModuleRequest);
  }

  /** Sends the reads that may come early through a hoisted function, and gives the call of it. */
  private onFirstUse(name: string, value: t.Expression, reads: NodePath[]): t.Expression {
    const { types: t, template } = this.api;
    const [store, get] = [name, `get${name[0]!.toUpperCase()}${name.slice(1)}`].map((hint) =>
      this.file.uniqueName(hint),
    );
    this.statements.push(
      ...template.statements.ast`
      var ${store};
      function ${get}() { return ${store} ??= ${value}; }
    `,
    );
    for (const read of reads) {
      if (read.parent.type === "ObjectProperty") read.parent.shorthand = false;
      read.replaceWith(placeAt(t.callExpression(t.identifier(get!), []), read.node));
    }
    return pure(t.callExpression(t.identifier(get!), []));
  }

  /** One declaration for each, since `import type` takes only one kind of name. */
  private typesLeftBy(declaration: ModuleRequest): t.Statement[] {
    if (declaration.type === "ExportAllDeclaration") return [];
    const { types: t } = this.api;
    const left = (declaration.specifiers as Specifier[]).filter((specifier) => !this.bound.has(specifier));
    return left.map((specifier): t.Statement => {
      const source = t.cloneNode(declaration.source);
      if ("exported" in specifier) {
        const plain = { ...specifier, exportKind: null } as typeof specifier;
        return { ...t.exportNamedDeclaration(null, [plain], source), exportKind: "type" };
      }
      const importKind = "importKind" in specifier && specifier.importKind === "typeof" ? "typeof" : "type";
      return { ...t.importDeclaration([{ ...specifier, importKind: null } as typeof specifier], source), importKind };
    });
  }
}

function exportsFunctionDeclaration(file: LoweredFile): boolean {
  const isFunction = ({ local }: t.ExportSpecifier): boolean =>
    file.scopedProgram().scope.getBinding(local.name)?.kind === "hoisted";
  return file.program.body.some((node) => {
    if (node.type !== "ExportNamedDeclaration" && node.type !== "ExportDefaultDeclaration") return false;
    if (node.declaration) return node.declaration.type === "FunctionDeclaration";
    return "specifiers" in node && !node.source && (node.specifiers as t.ExportSpecifier[]).some(isFunction);
  });
}

function isInHoistedFunction(read: NodePath): boolean {
  const { node } = read.find((path) => path.parent.type === "Program")!;
  return (("declaration" in node && node.declaration) || node).type === "FunctionDeclaration";
}
