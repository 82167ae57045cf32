import type { types as t } from "@babel/core";
import { type Feature, pluginName } from "@demerara/syntax";
import { type Claim, claimOn } from "./constructs/index.js";
import type { Lowering, Site } from "./contract.js";
import type { FileInProgress } from "./file-in-progress.js";
import { placeAt } from "./tree/place-at.js";
import type { NameCounts } from "./names/unique-names.js";
import { hasComments } from "./tree/comments.js";
import { mayHoldConstruct } from "./tree/construct-ranges.js";
import { childKeys, walk } from "./tree/walk.js";

type Children = Record<string, t.Node | Array<t.Node | null> | null | undefined>;

/** Replaces each of Demerara's nodes with standard code, and declares the temporaries that this needs. */
export function lowerConstructs(
  file: FileInProgress,
  lowerings: ReadonlyMap<Feature, Lowering>,
  types: typeof t,
): void {
  new ConstructLowerer(file, lowerings, types).run();
}

class ConstructLowerer implements Site {
  readonly ancestors: t.Node[] = [];
  private readonly topTemporaries: { names: string[]; counts: NameCounts } = { names: [], counts: new Map() };
  /** The temporaries of the innermost function, or of what stands in for one. */
  private temporaries = this.topTemporaries;
  private constructDepth = 0;

  constructor(
    readonly file: FileInProgress,
    private readonly lowerings: ReadonlyMap<Feature, Lowering>,
    private readonly types: typeof t,
  ) {}

  run(): void {
    this.lower(this.file.program);
    this.file.declareAtTop(this.temporaries.names);
  }

  temporary(hint: string): string {
    const { names, counts } = this.temporaries;
    const name = this.file.names.takeTemporary(hint, counts);
    names.push(name);
    return name;
  }

  get parent(): t.Node {
    return this.ancestors.at(-1)!;
  }

  /** Gives several nodes only for a statement in a list. */
  private lower(node: t.Node): t.Node | t.Node[] {
    const claim = claimOn(node);
    if (claim) return this.needsOwnScope(node, claim) ? this.lowerAlone(node) : this.lowerConstruct(node, claim);
    if (this.constructDepth === 0 && !mayHoldConstruct(node, this.file.given.constructStarts)) return node;
    this.ancestors.push(node);
    if (node.type === "StaticBlock" || node.type === "TSModuleBlock") this.lowerBlock(node);
    else for (const key of childKeys(node, this.types)) this.lowerField(node, key);
    this.ancestors.pop();
    return node;
  }

  private lowerConstruct(node: t.Node, claim: Claim): t.Node | t.Node[] {
    const lowered = this.replace(node, claim);
    this.constructDepth++;
    const result = Array.isArray(lowered) ? lowered.flatMap((statement) => this.lower(statement)) : this.lower(lowered);
    this.constructDepth--;
    return result;
  }

  /** A component's compiler gives top-level variables a meaning: Svelte watches them, and Vue keeps them from macros. */
  private needsOwnScope(node: t.Node, { hook }: Claim): boolean {
    if (!this.file.given.embedded || hook !== "expression" || this.temporaries !== this.topTemporaries) return false;
    let awaits = false;
    walk(node, this.types, ({ type }) => (awaits ||= type === "AwaitExpression"));
    return !awaits;
  }

  private replace(node: t.Node, { feature, hook, prepare }: Claim): t.Node | t.Node[] {
    const lowering = this.lowerings.get(feature);
    if (!lowering?.[hook]) throw this.file.error(node, "feature-off", { feature, plugin: pluginName(feature) });
    this.file.markChanged();
    prepare?.(node as never, this.types);
    const lowered = lowering[hook](node as never, this);
    if (lowered === node) return lowered;
    const nodes = Array.isArray(lowered) ? lowered : [lowered];
    for (const part of nodes) if (!part.loc) placeAt(part, node);
    if (hasComments(node)) this.types.inheritsComments(nodes[0]!, node);
    return lowered;
  }

  private lowerField(parent: t.Node, key: string): void {
    const children = parent as unknown as Children;
    const child = children[key];
    if (!child) return;
    if (Array.isArray(child)) {
      const lowerItem = key === "params" && this.types.isFunction(parent) ? this.lowerParameter : this.lower;
      for (let index = 0; index < child.length; index++) {
        if (!child[index]) continue;
        const lowered = lowerItem.call(this, child[index]!);
        if (!Array.isArray(lowered)) child[index] = lowered;
        else index += lowered.length - child.splice(index, 1, ...lowered).length;
      }
    } else if (key === "body" && this.types.isFunction(parent)) {
      children[key] = this.lowerBody(parent);
    } else {
      children[key] = runsOnItsOwn(parent, key) ? this.lowerAlone(child) : this.lower(child);
    }
  }

  /** Defaults and computed keys in parameters run for each call, and cannot see the body's variables. */
  private lowerParameter(node: t.Node): t.Node {
    this.ancestors.push(node);
    if (node.type === "AssignmentPattern") node.right = this.lowerAlone(node.right);
    if (node.type === "ObjectProperty") node.key = this.lowerAlone(node.key);
    if ("decorators" in node) this.lowerField(node, "decorators");
    for (const part of patternParts(node)) if (part) this.lowerParameter(part);
    this.ancestors.pop();
    return node;
  }

  private lowerBody(owner: t.Function): t.Node {
    const { body } = owner;
    if (body.type === "BlockStatement") {
      this.ancestors.push(body);
      this.lowerBlock(body);
      return this.ancestors.pop()!;
    }
    const [value, declarations] = this.collect(() => this.lower(body) as t.Expression);
    if (declarations.length === 0) return value;
    (owner as t.ArrowFunctionExpression).expression = false;
    return placeAt(
      this.types.blockStatement([...declarations, placeAt(this.types.returnStatement(value), body)]),
      body,
    );
  }

  private lowerBlock(block: t.Node & { body: t.Statement[] }): void {
    const [, declarations] = this.collect(() => this.lowerField(block, "body"));
    block.body.unshift(...declarations);
  }

  /** An expression with no function body around it gets one of its own, if it needs temporaries. */
  private lowerAlone(node: t.Node): t.Expression {
    const t = this.types;
    const [value, declarations] = this.collect(() => this.lower(node) as t.Expression);
    if (declarations.length === 0) return value;
    const body = t.blockStatement([...declarations, t.returnStatement(value)]);
    return placeAt(t.callExpression(t.arrowFunctionExpression([], body), []), node);
  }

  private collect<Result>(lower: () => Result): [Result, t.Statement[]] {
    const t = this.types;
    const outer = this.temporaries;
    const own = (this.temporaries = { names: [], counts: new Map() });
    const result = lower();
    const declarators = own.names.map((name) => t.variableDeclarator(t.identifier(name)));
    this.temporaries = outer;
    // React Compiler gives up on a function that has a `var`.
    return [result, declarators.length > 0 ? [t.variableDeclaration("let", declarators)] : []];
  }
}

/** A class field's value is evaluated for each instance, long after the code around the class. */
function runsOnItsOwn({ type }: t.Node, key: string): boolean {
  return (
    key === "value" && (type === "ClassProperty" || type === "ClassPrivateProperty" || type === "ClassAccessorProperty")
  );
}

function patternParts(node: t.Node): Array<t.Node | null> {
  switch (node.type) {
    case "AssignmentPattern":
      return [node.left];
    case "ObjectPattern":
      return node.properties;
    case "ObjectProperty":
      return [node.value];
    case "ArrayPattern":
      return node.elements;
    case "RestElement":
      return [node.argument];
    case "TSParameterProperty":
      return [node.parameter];
    default:
      return [];
  }
}
