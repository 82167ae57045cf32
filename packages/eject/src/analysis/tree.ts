import { nodesOf, unwrapped } from "@demerara/syntax";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A node of Babel's or of Demerara's. */
export interface Node extends Span {
  readonly type: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the fields depend on `type`
  readonly [field: string]: any;
}

const NOT_CHILDREN = /^(loc|extra|comments|tokens|errors|\w+Comments)$/;
const FUNCTION = /^(Arrow)?Function(Expression|Declaration)$|^(Object|Class|ClassPrivate)Method$/;
const STATEMENT_LIST = /^(Program|BlockStatement|StaticBlock|SwitchCase|TSModuleBlock)$/;

/** A file's nodes, with the way up from each. */
export class Tree {
  /** Each before its children. */
  readonly nodes: Node[];
  readonly #parents = new Map<Node, Node>();
  readonly #byType = new Map<string, Node[]>();

  constructor(readonly program: Node) {
    this.nodes = [program];
    for (const node of this.nodes) {
      for (const child of childrenOf(node)) {
        this.#parents.set(child, node);
        this.nodes.push(child);
      }
    }
  }

  ofType(type: string): Node[] {
    if (!this.#byType.has(type))
      this.#byType.set(
        type,
        this.nodes.filter((node) => node.type === type),
      );
    return this.#byType.get(type)!;
  }

  /** The program is its own parent. */
  parentOf(node: Node): Node {
    return this.#parents.get(node) ?? node;
  }

  /** The nodes around `node`, nearest first, up to `limit` and without it. */
  *ancestorsOf(node: Node, limit?: Node): Iterable<Node> {
    for (let outer = this.#parents.get(node); outer && outer !== limit; outer = this.#parents.get(outer)) yield outer;
  }

  closest(node: Node, accepts: (outer: Node) => boolean, limit?: Node): Node | undefined {
    for (const outer of this.ancestorsOf(node, limit)) if (accepts(outer)) return outer;
    return undefined;
  }

  /** Whether a statement may have others put beside it. */
  standsInList(node: Node): boolean {
    const parent = this.parentOf(node);
    return STATEMENT_LIST.test(parent.type) && parent.test !== node;
  }
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const field of Object.keys(node)) {
    const value = node[field];
    if (typeof value !== "object" || value === null || NOT_CHILDREN.test(field)) continue;
    if (!Array.isArray(value)) {
      if (typeof value.type === "string") children.push(value);
    } else for (const item of value) if (typeof item?.type === "string") children.push(item);
  }
  return children;
}

/** The nodes of `root` that are evaluated when it is: none of a function's parameters or body. */
export function evaluatedNodes(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    if (!isFunction(node)) for (const child of childrenOf(node)) nodes.push(child);
    else if (node.computed) nodes.push(node.key);
  }
  return nodes;
}

export function allNodes(root: Node): Node[] {
  return nodesOf(root);
}

export function isFunction({ type }: Node): boolean {
  return FUNCTION.test(type);
}

export function isMember({ type }: Node): boolean {
  return type === "MemberExpression" || type === "OptionalMemberExpression";
}

export function isCall({ type }: Node): boolean {
  return type === "CallExpression" || type === "OptionalCallExpression";
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The name of a property or key, if it is written out. */
export function keyName(key: Node, computed: boolean): string | undefined {
  if (key.type === "Identifier") return computed ? undefined : key.name;
  return key.type === "StringLiteral" || key.type === "NumericLiteral" ? String(key.value) : undefined;
}

/** `a.b[c]` as `a.b.*`, or nothing if it does not start from a name or `this`. */
export function chainOf(expression: Node): string | undefined {
  let steps = "";
  let node = unwrapped(expression);
  for (; isMember(node); node = unwrapped(node.object))
    steps = `.${keyName(node.property, node.computed) ?? "*"}${steps}`;
  if (node.type === "ThisExpression") return `this${steps}`;
  return node.type === "Identifier" ? node.name + steps : undefined;
}

/** The index of the first of `spans`, which are in order, that starts at `offset` or later. */
export function firstFrom(spans: readonly Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle]!.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Those of `spans`, which are in order, that start inside `range`. */
export function within<Item extends Span>(spans: readonly Item[], range: Span): Item[] {
  return spans.slice(firstFrom(spans, range.start), firstFrom(spans, range.end));
}

export function isAsConst({ type, typeAnnotation }: Node): boolean {
  return (type === "TSAsExpression" || type === "TSTypeAssertion") && typeAnnotation.typeName?.name === "const";
}
