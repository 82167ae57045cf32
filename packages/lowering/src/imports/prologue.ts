import type { NodePath, types as t } from "@babel/core";
import type { BabelApi, LoweredFile } from "../contract.js";
import { usedNames, type UsedNames, valueReads } from "../names/used-names.js";
import { placeAt } from "../tree/place-at.js";
import { bindingsOf, type ImportBinding, type ModuleRequest, type Specifier } from "./bindings.js";
import { earlyFunctions } from "./cycles.js";
import { pure } from "./pure.js";

/** The statements that stand in for a file's imports. They come before all of its own code, as imports are hoisted. */
export class Prologue {
  private readonly statements: t.Statement[] = [];
  private readonly removed = new Set<ModuleRequest>();
  private readonly bound = new Set<t.Node>();
  /** Not needed, and not worth a walk, in a file that has no types. */
  private readonly used: UsedNames | undefined;
  private readonly earlyFunctions: ReadonlySet<t.Node>;
  private readonly earlyNames: ReadonlySet<string>;

  /** `replaced` are the declarations that this prologue may come to stand in for. */
  constructor(
    private readonly api: BabelApi,
    private readonly file: LoweredFile,
    replaced: readonly ModuleRequest[],
  ) {
    const early = earlyFunctions(file.program, replaced);
    this.used = file.mayHaveTypes ? usedNames(file.program.body, api.types) : undefined;
    this.earlyFunctions = new Set(early);
    this.earlyNames = usedNames(early, api.types).inValues;
  }

  /** The values that a declaration takes. Names that TypeScript or Flow would erase are left out. */
  bindingsOf(declaration: ModuleRequest): ImportBinding[] {
    if (!this.used) return bindingsOf(declaration);
    const { inValues, inTypes } = this.used;
    const isTypeScript = /\.[cm]?tsx?$/i.test(this.file.filename ?? "");
    const isErased = ({ name }: t.Identifier): boolean => !inValues.has(name) && (isTypeScript || inTypes.has(name));
    return bindingsOf(declaration).filter(({ local }) => !local || !isErased(local));
  }

  /** Takes a declaration out of the file. What it names and `bind` is not given stays, as a type. */
  remove(declaration: ModuleRequest): void {
    this.removed.add(declaration);
  }

  /** Declares a read-only binding, or exports the value. `reads` is for a name that the caller has just put in the file. */
  bind({ node, imported, local, exported }: ImportBinding, value: t.Expression, reads?: NodePath[]): void {
    const { types: t } = this.api;
    const id = local ?? t.identifier(this.file.uniqueName(imported ?? "namespace"));
    const early = this.earlyReads(id.name, reads);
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

  private earlyReads(name: string, known: NodePath[] | undefined): NodePath[] {
    const reads = known ?? (this.earlyNames.has(name) ? valueReads(name, this.file, this.api.types) : []);
    return reads.filter((read) => read.isIdentifier() && read.find(({ node }) => this.earlyFunctions.has(node)));
  }

  /** Sends the reads that may come early through a hoisted function, and gives the call of it. */
  private onFirstUse(name: string, value: t.Expression, reads: NodePath[]): t.Expression {
    const { types: t, template } = this.api;
    const [store, get] = [name, name.replace(/^_*(.?)/, (_, first: string) => `get${first.toUpperCase()}`)].map(
      (hint) => this.file.uniqueName(hint),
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
