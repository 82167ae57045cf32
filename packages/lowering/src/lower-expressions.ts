import type { types as t } from "@babel/core";
import { type DemeraraExpression, type Feature, isPathEntry, type ObjectWithPaths, pluginName } from "@demerara/syntax";
import type { Lowering, Site } from "./contract.js";
import { hasComments, keepEntryComments } from "./entry-comments.js";
import type { FileInProgress } from "./file-in-progress.js";
import { placeAt } from "./place-at.js";
import type { NameCounts } from "./unique-names.js";
import { childKeys } from "./walk.js";

type Children = Record<string, t.Node | Array<t.Node | null> | null | undefined>;

/** Replaces each of Demerara's expressions with standard code, and declares the temporaries that this needs. */
export function lowerExpressions(
  file: FileInProgress,
  lowerings: ReadonlyMap<Feature, Lowering>,
  types: typeof t,
): void {
  new ExpressionLowerer(file, lowerings, types).run();
}

class ExpressionLowerer implements Site {
  /** The temporaries of the innermost function, or of what stands in for one. */
  private temporaries: { names: string[]; counts: NameCounts } = { names: [], counts: new Map() };

  constructor(
    readonly file: FileInProgress,
    private readonly lowerings: ReadonlyMap<Feature, Lowering>,
    private readonly types: typeof t,
  ) {}

  run(): void {
    this.lowerField(this.file.program, "body");
    this.file.declareAtTop(this.temporaries.names);
  }

  temporary(hint: string): string {
    const { names, counts } = this.temporaries;
    const name = this.file.names.takeTemporary(hint, counts);
    names.push(name);
    return name;
  }

  private lower(node: t.Node): t.Node {
    for (let feature = featureOf(node); feature; feature = featureOf(node)) node = this.replace(node, feature);
    if (node.type === "StaticBlock" || node.type === "TSModuleBlock") this.lowerBlock(node);
    else for (const key of childKeys(node, this.types)) this.lowerField(node, key);
    return node;
  }

  private replace(node: t.Node, feature: Feature): t.Node {
    const lowering = this.lowerings.get(feature);
    if (!lowering?.expression)
      throw this.file.error(node, "feature-off", {
        feature,
        plugin: pluginName(feature),
      });
    this.file.markChanged();
    if (feature === "deepPath") keepEntryComments(node as unknown as ObjectWithPaths, this.types);
    const lowered = lowering.expression(node as unknown as DemeraraExpression, this);
    if (lowered === node) return lowered;
    if (!lowered.loc) placeAt(lowered, node);
    return hasComments(node) ? this.types.inheritsComments(lowered, node) : lowered;
  }

  private lowerField(parent: t.Node, key: string): void {
    const children = parent as unknown as Children;
    const child = children[key];
    if (!child) return;
    if (Array.isArray(child)) {
      const lowerItem = key === "params" && this.types.isFunction(parent) ? this.lowerParameter : this.lower;
      for (let index = 0; index < child.length; index++)
        if (child[index]) child[index] = lowerItem.call(this, child[index]!);
    } else if (key === "body" && this.types.isFunction(parent)) {
      children[key] = this.lowerBody(parent);
    } else {
      children[key] = runsOnItsOwn(parent, key) ? this.lowerAlone(child) : this.lower(child);
    }
  }

  /** Defaults and computed keys in parameters run for each call, and cannot see the body's variables. */
  private lowerParameter(node: t.Node): t.Node {
    if (node.type === "AssignmentPattern") node.right = this.lowerAlone(node.right);
    if (node.type === "ObjectProperty") node.key = this.lowerAlone(node.key);
    if ("decorators" in node) this.lowerField(node, "decorators");
    for (const part of patternParts(node)) if (part) this.lowerParameter(part);
    return node;
  }

  private lowerBody(owner: t.Function): t.Node {
    const { body } = owner;
    if (body.type === "BlockStatement") return this.lowerBlock(body);
    const [value, declarations] = this.collect(() => this.lower(body) as t.Expression);
    if (declarations.length === 0) return value;
    (owner as t.ArrowFunctionExpression).expression = false;
    return placeAt(
      this.types.blockStatement([...declarations, placeAt(this.types.returnStatement(value), body)]),
      body,
    );
  }

  private lowerBlock(block: t.Node & { body: t.Statement[] }): t.Node {
    const [, declarations] = this.collect(() => this.lowerField(block, "body"));
    block.body.unshift(...declarations);
    return block;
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
    return [result, declarators.length > 0 ? [t.variableDeclaration("var", declarators)] : []];
  }
}

function featureOf(standardOrOwn: t.Node): Feature | undefined {
  const node = standardOrOwn as unknown as DemeraraExpression;
  switch (node.type) {
    case "NegatedInExpression":
      return "negatedIn";
    case "TupleExpression":
      return "recordTuple";
    case "RecordExpression":
      return node.properties.some(isPathEntry) ? "deepPath" : "recordTuple";
    case "ObjectExpression":
      return node.properties.some(isPathEntry) ? "deepPath" : undefined;
    default:
      return undefined;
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
