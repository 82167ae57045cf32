import type { types as t } from "@babel/core";
import type { FunctionNames, LoweredFile, Placed } from "./contract.js";
import type { UniqueNames } from "./names/unique-names.js";

/** The functions that a file gets at its top level. As declarations, they are there before any statement has run. */
export class HoistedFunctions {
  /** Those that a lowering wrote as text. */
  readonly texts: string[] = [];
  /** Those that keep a value, which is the user's own nodes. */
  readonly getters: t.FunctionDeclaration[] = [];
  private readonly namesByKey = new Map<string, string>();

  constructor(
    private readonly file: LoweredFile,
    private readonly names: UniqueNames,
    private readonly types: typeof t,
  ) {}

  /** `mockAt` is the site, if it is in a factory that Jest hoists. */
  nameOf(key: string, hint: string, mockAt: Placed | undefined, write: (names: FunctionNames) => string): string {
    const fullKey = `${mockAt ? "mock" : "file"} ${key}`;
    const known = this.namesByKey.get(fullKey);
    if (known) return known;
    // Jest lets a factory read an outer name that starts with `mock`.
    const self = this.names.take(hint, mockAt ? "mock_" : "_");
    this.namesByKey.set(fullKey, self);
    const text = write({
      self,
      helper: (module, name) => referenceText(this.file.helper(module, name, mockAt)),
      global: (name) => referenceText(this.file.global(name)),
      hoistedFunction: (key, hint, write) => this.nameOf(key, hint, mockAt, write),
    });
    this.texts.push(text);
    return self;
  }

  /** React Compiler gives up on a function that has `??=` or assigns to an outer name, so this is not the user's. */
  addGetter(name: string, store: string, value: t.Expression): void {
    const t = this.types;
    const body = t.blockStatement([t.returnStatement(t.assignmentExpression("??=", t.identifier(store), value))]);
    this.getters.push(t.functionDeclaration(t.identifier(name), [], body));
  }
}

/** The text of a chain of names, members and calls with one string. */
function referenceText(node: t.Node): string {
  if (node.type === "Identifier") return node.name;
  if (node.type === "StringLiteral") return JSON.stringify(node.value);
  if (node.type === "CallExpression") return `${referenceText(node.callee)}(${referenceText(node.arguments[0]!)})`;
  const { object, property, computed } = node as t.MemberExpression;
  return referenceText(object) + (computed ? `[${referenceText(property)}]` : `.${referenceText(property)}`);
}
