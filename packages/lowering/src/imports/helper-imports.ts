import type { types as t } from "@babel/core";
import type { ModuleStyle } from "../host/module-style.js";
import type { UniqueNames } from "../names/unique-names.js";

/** The helpers that a file uses, and the statements that bring them in. */
export class HelperImports {
  /** For each module, the local name of each export. */
  private readonly modules = new Map<string, Map<string, string>>();
  private style: ModuleStyle = "import";

  constructor(
    private readonly names: UniqueNames,
    private readonly types: typeof t,
  ) {}

  reference(module: string, name: string, style: ModuleStyle): t.Expression {
    this.style = style;
    const locals = this.modules.get(module) ?? new Map<string, string>();
    this.modules.set(module, locals);
    if (!locals.has(name))
      locals.set(name, this.names.take(name === "*" || name === "default" ? module.replace(/.*\//, "") : name));
    return this.types.identifier(locals.get(name)!);
  }

  requireInPlace(module: string, name: string): t.Expression {
    const t = this.types;
    const exports = t.callExpression(t.identifier("require"), [t.stringLiteral(module)]);
    const key = this.exportKey(name);
    return name === "*" ? exports : t.memberExpression(exports, key, key.type === "StringLiteral");
  }

  declarations(): t.Statement[] {
    return [...this.modules].flatMap(([module, locals]) => {
      const whole = locals.get("*");
      const named = [...locals].filter(([name]) => name !== "*");
      const groups = [whole ? [["*", whole] as const] : [], named].filter((group) => group.length > 0);
      return groups.map((group) =>
        this.style === "import" ? this.importOf(module, group) : this.requireOf(module, group),
      );
    });
  }

  private importOf(module: string, group: ReadonlyArray<readonly [string, string]>): t.Statement {
    const t = this.types;
    const specifiers = group.map(([name, local]) =>
      name === "*"
        ? t.importNamespaceSpecifier(t.identifier(local))
        : t.importSpecifier(t.identifier(local), this.exportKey(name)),
    );
    return t.importDeclaration(specifiers, t.stringLiteral(module));
  }

  /** Reads each export straight from the `require` call, which is the form that bundlers can shake. */
  private requireOf(module: string, group: ReadonlyArray<readonly [string, string]>): t.Statement {
    const t = this.types;
    const declarators = group.map(([name, local]) =>
      t.variableDeclarator(t.identifier(local), this.requireInPlace(module, name)),
    );
    return t.variableDeclaration("var", declarators);
  }

  private exportKey(name: string): t.Identifier | t.StringLiteral {
    return this.types.isValidIdentifier(name, false) ? this.types.identifier(name) : this.types.stringLiteral(name);
  }
}
