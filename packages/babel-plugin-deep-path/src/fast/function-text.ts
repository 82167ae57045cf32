import type { types as t } from "@babel/core";
import type { FunctionNames } from "@demerara/lowering";
import type { CompoundEntry, Key, OldValueEntry, OtherEntry, SetEntry, SpreadEntry } from "../entries.js";
import { isPrimitiveLiteral } from "../expression-kinds.js";
import { HelperChain } from "../helper-chain.js";
import { isIdentifierName, PATH_HELPERS } from "../writer.js";
import { type FastCall, isComputed } from "./call.js";
import type { LocalNames } from "./local-names.js";

/** The pieces of text that one fast function is made of, its calls of the helpers among them. */
export class FunctionText extends HelperChain<string> {
  readonly locals: LocalNames;
  /** The variables to declare at the top of the function. */
  readonly variables = new Set<string>();
  /** For each deferred key after a `?.`, its variable. */
  private readonly lateKeys = new Map<t.Node, string>();
  /** The variables that hold deferred expressions which have had their turn. */
  private readonly evaluated = new Map<t.Node, string>();

  constructor(
    readonly names: FunctionNames,
    private readonly fastCall: FastCall,
  ) {
    super();
    this.locals = fastCall.names.copy();
  }

  /** The text that gives the value of one of the user's expressions. */
  read(node: t.Node): string {
    const { name, isDeferred } = this.fastCall.parameters.get(node)!;
    const late = this.lateKeys.get(node);
    return this.evaluated.get(node) ?? (late ? `${name} ? ${name}() : ${late}` : isDeferred ? `${name}()` : name);
  }

  isPending(node: t.Node): boolean {
    return this.fastCall.parameters.get(node)!.isDeferred && !this.evaluated.has(node);
  }

  /** Whether the function runs `key` if it is a step that finds. A shared key must run for each entry, in the helpers. */
  mayFind(key: Key): boolean {
    return typeof key !== "string" && !isPrimitiveLiteral(key) && !this.fastCall.parameters.get(key)!.isShared;
  }

  /** A statement that evaluates a deferred expression, which `read` then takes from a variable. */
  evaluate(node: t.Node, hint: string): string {
    const variable = this.locals.take(hint);
    const statement = `let ${variable} = ${this.read(node)};`;
    this.evaluated.set(node, variable);
    return statement;
  }

  /** A key after `?.` is evaluated half way through a block, so the helpers may take over before that or after. */
  expectLateKey(key: t.Node): void {
    const variable = this.locals.take("key");
    this.variables.add(variable);
    this.lateKeys.set(key, variable);
  }

  /** Statements that evaluate such a key, and drop its function to show that. */
  evaluateLateKey(key: t.Node): string[] {
    const [variable, { name }] = [this.lateKeys.get(key)!, this.fastCall.parameters.get(key)!];
    this.evaluated.set(key, variable);
    return [`${variable} = ${name}();`, `${name} = null;`];
  }

  pendingKeys(keys: Key[]): t.Expression[] {
    return keys.filter(isComputed).filter((key) => this.isPending(key));
  }

  key(key: Key): string {
    return typeof key === "string" ? JSON.stringify(key) : this.read(key);
  }

  slot(container: string, key: Key): string {
    return typeof key === "string" && isIdentifierName(key) ? `${container}.${key}` : `${container}[${this.key(key)}]`;
  }

  isArray(value: string): string {
    return `${this.names.global("Array")}.isArray(${value})`;
  }

  /** Whether a spread in this file is still one when it runs. The answer is kept on the function. */
  canSpread(): string {
    const name = this.names.hoistedFunction("deepPath canSpread", "canSpread", ({ self, helper }) => {
      const isTrueSpread = helper(PATH_HELPERS, "isTrueSpread");
      return `function ${self}() {\n  return ${self}.answer ??= ${isTrueSpread}((source) => ({ ...source }));\n}`;
    });
    return `${name}()`;
  }

  override call(helper: string, args: string[]): string {
    return `${this.names.helper(PATH_HELPERS, helper)}(${args.join(", ")})`;
  }

  override path(keys: Key[]): string {
    return `[${keys.map((key) => this.key(key)).join(", ")}]`;
  }

  protected override flag(): string {
    return "true";
  }

  protected override value(entry: SetEntry | SpreadEntry | OtherEntry): string {
    return this.read((entry as SetEntry | SpreadEntry).value);
  }

  protected override valueFrom(old: string, entry: OldValueEntry | CompoundEntry): string {
    const value = this.read(entry.value);
    return entry.type === "oldValue" ? `${value}(${old})` : `${old} ${entry.operator.slice(0, -1)} ${value}`;
  }

  protected override keep(edit: string): string {
    this.variables.add(this.kept());
    return edit === this.kept() ? edit : `${this.kept()} = ${edit}`;
  }

  protected override kept(): string {
    return "edit";
  }

  protected override choose(test: string, ifTrue: string, ifFalse: string): string {
    return `${test} ? ${ifTrue} : ${ifFalse}`;
  }

  protected override sequence(parts: string[]): string {
    return parts.length === 1 ? parts[0]! : `(${parts.join(", ")})`;
  }
}
