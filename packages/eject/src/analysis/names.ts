import { isTypeOnly, targetsIn } from "@demerara/syntax";
import { contains, isFunction, type Node, type Span, type Tree, within } from "./tree.js";

const SCOPE =
  /^(Program|BlockStatement|StaticBlock|SwitchStatement|TSModuleBlock|For\w*Statement|\w+DeclarationStatement)$/;
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

export function isIdentifierName(text: string): boolean {
  return /^[\p{IDS}$_][\p{IDC}$]*$/u.test(text);
}

/** The names of a file: where each is mentioned, declared and assigned. */
export class Names {
  /** Every identifier that is not just a property's name, in order. */
  readonly #mentions: Node[] = [];
  readonly #byName = new Map<string, Node[]>();
  /** For each name, the nodes in which a declaration of it is seen. */
  readonly #scopes = new Map<string, Set<Node>>();
  readonly #types = new Set<string>();
  readonly #assigned = new Set<string>();
  readonly #imported = new Set<string>();

  constructor(private readonly tree: Tree) {
    for (const node of tree.nodes) {
      if (/^(JSX)?Identifier$/.test(node.type) && !this.#isPropertyName(node)) this.#mentions.push(node);
      for (const [pattern, scope] of this.#declarationsOf(node)) {
        for (const name of boundNames(pattern)) {
          if (this.#declaresType(node)) this.#types.add(name);
          else this.#scopes.set(name, (this.#scopes.get(name) ?? new Set()).add(scope));
        }
      }
      for (const target of targetsOf(node)) if (target.type === "Identifier") this.#assigned.add(target.name);
      if (node.type === "ImportSpecifier") this.#imported.add(node.local.name);
    }
    this.#mentions.sort((a, b) => a.start - b.start);
    for (const mention of this.#mentions) {
      if (!this.#byName.has(mention.name)) this.#byName.set(mention.name, []);
      this.#byName.get(mention.name)!.push(mention);
    }
  }

  isDeclared(name: string): boolean {
    return this.#scopes.has(name) || this.#types.has(name);
  }

  /** The innermost node whose declaration of `name` is seen at `node`. */
  scopeOf(name: string, node: Node): Node | undefined {
    const scopes = this.#scopes.get(name);
    const sees = (outer: Node): boolean => !outer.discriminant || !contains(outer.discriminant, node);
    return scopes && this.tree.closest(node, (outer) => scopes.has(outer) && sees(outer));
  }

  /** Whether a call could give the variable another value. */
  mayChange(name: string): boolean {
    return this.isAssigned(name) || this.#imported.has(name) || (!this.isDeclared(name) && name !== "undefined");
  }

  isAssigned(name: string): boolean {
    return this.#assigned.has(name);
  }

  declares(scope: Node, name: string): boolean {
    return this.#scopes.get(name)?.has(scope) ?? false;
  }

  mentionsOf(name: string, range: Span = this.tree.program): Node[] {
    return within(this.#byName.get(name) ?? [], range);
  }

  namesIn(range: Span): Set<string> {
    return new Set(within(this.#mentions, range).map(({ name }) => name));
  }

  /** The mentions of the name that an `as` entry gives its old value. */
  usesOfOldValue(entry: Node): Node[] {
    const { name } = entry.name;
    return this.mentionsOf(name, entry.value).filter((mention) => {
      const scopes = this.#scopes.get(name)!;
      // An inner `as` declares its name for its value alone.
      const hides = (outer: Node): boolean => scopes.has(outer) && (!outer.path || !outer.path.some(holds(mention)));
      return this.tree.closest(mention, hides) === entry;
    });
  }

  /** A variable's name, like `hint`, that nothing in `range` uses and `taken` lacks. */
  unused(hint: string, range: Span = this.tree.program, taken: ReadonlySet<string> = new Set()): string {
    const stem = isIdentifierName(hint) && !RESERVED.has(hint) ? hint : "value";
    let name = stem;
    for (let count = 2; taken.has(name) || this.mentionsOf(name, range).length > 0; count++) name = stem + count;
    return name;
  }

  #isPropertyName(node: Node): boolean {
    const parent = this.tree.parentOf(node);
    if (parent.key === node || parent.property === node) return !parent.computed && parent.value !== node;
    if (node.type === "JSXIdentifier")
      return parent.object !== node && (parent.type === "JSXAttribute" || /^[a-z]/.test(node.name));
    return (
      parent.label === node || parent.imported === node || (parent.type === "TSQualifiedName" && parent.right === node)
    );
  }

  #declaresType(node: Node): boolean {
    const isImport = node.type.startsWith("Import");
    return isImport
      ? isTypeOnly(node) || isTypeOnly(this.tree.parentOf(node))
      : /Interface|TypeAlias|OpaqueType/.test(node.type);
  }

  *#declarationsOf(node: Node): Iterable<[pattern: Node, scope: Node]> {
    const { type } = node;

    const body = (): Node => this.tree.closest(node, isFunction)?.body ?? this.tree.program;
    const block = (): Node => this.tree.closest(node, (outer) => SCOPE.test(outer.type))!;
    if (isFunction(node)) for (const parameter of node.params) yield [parameter, node];
    if (type === "VariableDeclarator") yield [node.id, this.tree.parentOf(node).kind === "var" ? body() : block()];
    else if (type === "CatchClause" && node.param) yield [node.param, node];
    else if (type === "OldValueProperty") yield [node.name, node];
    else if (/^Import\w*Specifier$/.test(type)) yield [node.local, this.tree.program];
    else if (type === "TSEnumMember") yield [node.id, this.tree.parentOf(node)];
    else if (node.id && /Expression$/.test(type)) yield [node.id, node];
    else if (node.id && /Declaration$|^(TS)?Declare|^TypeAlias$|^OpaqueType$/.test(type)) yield [node.id, block()];
    // In sloppy code, a function that is declared in a block is seen in the whole function around it.
    if (type === "FunctionDeclaration" && node.id && this.tree.program.sourceType === "script") yield [node.id, body()];
  }
}

function holds(inner: Span): (outer: Span) => boolean {
  return (outer) => contains(outer, inner);
}

export function boundNames(pattern: Node): string[] {
  return targetsIn(pattern).flatMap((leaf) => (leaf.type === "Identifier" ? [leaf.name] : []));
}

/** The variables and properties that a node assigns to or deletes. */
export function targetsOf(node: Node): Node[] {
  if (node.type === "AssignmentExpression" || /^For(In|Of|HasIn)Statement$/.test(node.type))
    return targetsIn(node.left);
  const writes = node.type === "UpdateExpression" || (node.type === "UnaryExpression" && node.operator === "delete");
  return writes ? targetsIn(node.argument) : [];
}
