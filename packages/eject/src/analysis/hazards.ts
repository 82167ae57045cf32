import { unwrapped } from "@demerara/syntax";
import { targetsOf } from "./names.js";
import { allNodes, chainOf, isCall, isFunction, isMember, keyName, type Node, type Tree } from "./tree.js";

const MUTATING_METHOD = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear)$/;
const MUTATING_FUNCTION = /^(Object\.(assign|definePropert(y|ies))|Reflect\.(set|deleteProperty|defineProperty))$/;

export type Getters = Pick<Hazards, "getters" | "ownGetters">;

/** What a file does that no type shows, and that a nested spread would get wrong. */
export class Hazards {
  /** The names of getters. A spread and a read after it would run one twice. */
  readonly getters: Set<string>;
  /** Those of them that are an object's own, and not a class's, and so can stand on a path. */
  readonly ownGetters: Set<string>;
  /** Whether this file has one of those, which a computed key might then name. */
  hasOwnGetters = false;
  /** Whether it makes proxies, objects with no prototype, or getters whose names are not written out. */
  hasExoticObjects = false;
  /** Whether it makes arrays with holes, which `with`, `map` and `filter` do not keep. */
  hasHoles = false;
  /** The containers that it writes to, as chains. */
  readonly mutated = new Set<string>();
  /** The functions and methods that write to a property. */
  readonly mutators = new Set<string>();
  /** The variables that hold a record or tuple under a type of their own, which may not say so. */
  readonly disguised = new Set<string>();
  /** What a test or an assignment may have narrowed, as chains. TypeScript forgets that inside a callback. */
  readonly narrowed = new Set<string>();

  constructor(
    private readonly tree: Tree,
    project?: Getters,
  ) {
    this.getters = new Set(project?.getters);
    this.ownGetters = new Set(project?.ownGetters);
    for (const node of tree.nodes) {
      this.#noteObjects(node);
      this.#noteWrites(node);
      this.#noteNarrowing(node);
    }
  }

  #noteObjects(node: Node): void {
    const callee = node.callee && chainOf(node.callee);
    if (node.kind === "get" && node.key) this.#noteGetter(node.key, node.computed, node.type !== "ObjectMethod");
    if (/\.defineProperty$/.test(callee) && node.arguments[1]) this.#noteGetter(node.arguments[1], true);
    this.hasExoticObjects ||=
      /^(Proxy(\.revocable)?|Object\.(create|groupBy|setPrototypeOf|defineProperties))$/.test(callee) ||
      (node.type === "ObjectProperty" &&
        keyName(node.key, node.computed) === "__proto__" &&
        node.value.type === "NullLiteral");
    const isFilled = (): boolean => this.tree.parentOf(node).property?.name === "fill";
    this.hasHoles ||=
      (callee === "Array" && !isFilled()) || (node.type === "ArrayExpression" && node.elements.includes(null));
    if (
      node.id?.typeAnnotation &&
      node.init &&
      allNodes(node.init).some(({ type }) => /^(Record|Tuple)Expression$/.test(type))
    ) {
      this.disguised.add(node.id.name);
    }
  }

  #noteGetter(key: Node, computed: boolean, isInClass = false): void {
    const name = keyName(key, computed);
    this.hasOwnGetters ||= name !== undefined && !isInClass;
    if (name !== undefined && !isInClass) this.ownGetters.add(name);
    if (name !== undefined) this.getters.add(name);
    else this.hasExoticObjects ||= !isInClass && key.type !== "PrivateName" && !chainOf(key)?.startsWith("Symbol.");
  }

  #noteWrites(node: Node): void {
    const containers = targetsOf(node).flatMap((target) => (isMember(target) ? [target.object as Node] : []));
    if (isCall(node) && MUTATING_FUNCTION.test(chainOf(node.callee) ?? "") && node.arguments[0])
      containers.push(node.arguments[0]);
    const callsMethod = isCall(node) && isMember(node.callee) && MUTATING_METHOD.test(node.callee.property.name);
    for (const container of callsMethod ? [node.callee.object] : containers) this.mutated.add(chainOf(container) ?? "");
    if (containers.length === 0) return;
    for (const outer of this.tree.ancestorsOf(node)) {
      if (!isFunction(outer)) continue;
      const holder = outer.id || outer.key ? outer : this.tree.parentOf(outer);
      const name = (holder.id ?? holder.key)?.name;
      if (name) this.mutators.add(name);
    }
  }

  #noteNarrowing(node: Node): void {
    const isAssertion =
      node.type === "ExpressionStatement" &&
      isCall(node.expression) &&
      /assert|invariant/i.test(chainOf(node.expression.callee) ?? "");
    const tests = isAssertion
      ? node.expression.arguments
      : [node.test, node.discriminant, node.type === "LogicalExpression" && node.left, ...targetsOf(node)];
    for (const test of tests) if (test) this.#noteTested(unwrapped(test));
  }

  #noteTested(test: Node): void {
    const chain = chainOf(test);
    if (chain) {
      // A test of `action.payload.kind` narrows `action.payload` too.
      this.narrowed.add(chain).add(chain.replace(/\.[^.]*$/, ""));
      return;
    }
    // The left side of a logical operator is noted at that operator, so a long chain of them is not walked twice.
    const parts = [test.type !== "LogicalExpression" && test.left, test.right, test.argument, test.callee?.object];
    for (const part of [...parts, ...(test.arguments ?? [])]) if (part) this.#noteTested(unwrapped(part));
  }
}
