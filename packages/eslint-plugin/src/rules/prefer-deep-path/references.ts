import { findVariable } from "@eslint-community/eslint-utils";
import type { Scope, SourceCode } from "eslint";
import type * as ES from "estree";
import { asStandard, parentOf, type AnyNode } from "../../nodes.js";
import { keyNodeOf, writtenKey, writtenString, type Keyed } from "../keys.js";
import type { Effects } from "./effects.js";

/** An expression that only reads, such as `state.rooms[id]`. */
export interface Reference {
  /** Equal for two that give the same value, however they are written. */
  id: string;
  /** The ids of what it steps through with no check. If one of them is missing, it throws. */
  proves: string[];
  /** Whether a `?.` or a default stands in it, so that steps after that prove nothing. */
  isGuarded: boolean;
  /** Whether it gives `{}` in place of nothing, as `room ?? {}` does. */
  orEmpty: boolean;
}

const TRANSPARENT = /^(ChainExpression|TS(As|NonNull|Satisfies)Expression|TSTypeAssertion|TypeCastExpression)$/;
const LOOP = /^(For(In|Of)?|While|DoWhile)Statement$/;

/** The expression inside any type assertions and ESTree's node for an optional chain. */
export function unwrapped(node: AnyNode): AnyNode {
  while (TRANSPARENT.test(node.type)) node = (node as ES.ChainExpression).expression;
  return node;
}

function isEmptyLiteral(wrapped: AnyNode): boolean {
  const node = unwrapped(wrapped);
  if (node.type === "RecordExpression") return isEmptyLiteral(node.expression);
  return node.type === "ObjectExpression" && node.properties.length === 0;
}

const plain = (id: string): Reference => ({ id, proves: [], isGuarded: false, orEmpty: false });

/** Tells which expressions read the same thing. Each is taken as it would be read where the node `at` starts. */
export class References {
  private readonly variableIds = new Map<Scope.Variable, string>();

  constructor(
    private readonly sourceCode: SourceCode,
    private readonly effects: Effects,
  ) {}

  of(wrapped: AnyNode, at: AnyNode): Reference | undefined {
    const node = unwrapped(wrapped);
    switch (node.type) {
      case "ThisExpression":
        return plain("this");
      case "Identifier":
        return this.ofName(node, at);
      case "MemberExpression":
        return this.step(this.of(node.object, at), node, at);
      case "LogicalExpression": {
        const left = node.operator !== "&&" && isEmptyLiteral(node.right) ? this.of(node.left, at) : undefined;
        return left && { ...left, isGuarded: true, orEmpty: true };
      }
      default:
        return undefined;
    }
  }

  step(object: Reference | undefined, keyed: Keyed, at: AnyNode): Reference | undefined {
    const key = object && this.keyOf(keyed, at);
    if (!object || key === undefined) return undefined;
    const isGuarded = object.isGuarded || ("optional" in keyed && keyed.optional);
    const proves = isGuarded ? object.proves : [...object.proves, object.id];
    return { id: `${object.id}[${key}]`, proves, isGuarded, orEmpty: false };
  }

  private keyOf(keyed: Keyed, at: AnyNode): string | undefined {
    const written = writtenKey(keyed);
    if (written !== undefined) return JSON.stringify(String(written));
    const key = keyNodeOf(keyed);
    return key.type === "PrivateIdentifier" ? `#${key.name}` : this.valueOf(key, at);
  }

  /** A key may also be made of references, as `${team}:${user}` is. */
  private valueOf(node: AnyNode, at: AnyNode): string | undefined {
    const joined = (label: string, parts: AnyNode[]) => {
      const ids = parts.map((part) => this.valueOf(part, at));
      return ids.includes(undefined) ? undefined : `(${label} ${ids.join()})`;
    };
    if (node.type === "Literal") return writtenString(node) === undefined ? node.raw : JSON.stringify(node.value);
    if (node.type === "BinaryExpression") return joined(node.operator, [node.left, node.right]);
    if (node.type === "TemplateLiteral")
      return joined(JSON.stringify(node.quasis.map(({ value }) => value.cooked)), node.expressions);
    const reference = this.of(node, at);
    // Where the default applies, it is another key than the same reference without one.
    return reference?.orEmpty ? undefined : reference?.id;
  }

  private idOf(name: ES.Identifier): string {
    const variable = this.variableOf(name);
    if (variable && !this.variableIds.has(variable))
      this.variableIds.set(variable, `${name.name}@${this.variableIds.size}`);
    return variable ? this.variableIds.get(variable)! : name.name;
  }

  variableOf(name: ES.Identifier): Scope.Variable | null {
    return findVariable(this.sourceCode.getScope(name), name);
  }

  /** A constant stands for what it was read from, for as long as nothing can have changed that. */
  private ofName(name: ES.Identifier, at: AnyNode): Reference {
    const definition = this.variableOf(name)?.defs[0];
    const isConstant = definition?.type === "Variable" && definition.parent.kind === "const" && definition.node.init;
    const isFresh = isConstant && definition.node.range![1] <= name.range![0] && this.holds(definition.node, at);
    return (isFresh && this.ofTarget(definition.name, at)) || plain(this.idOf(name));
  }

  private ofTarget(target: AnyNode, at: AnyNode): Reference | undefined {
    const parent = parentOf(target);
    if (parent.type === "VariableDeclarator") return this.of(parent.init!, at);
    if (parent.type === "Property") return this.step(this.ofTarget(parentOf(parent), at), parent, at);
    const given = parent.type === "AssignmentPattern" && isEmptyLiteral(parent.right) && this.ofTarget(parent, at);
    return given ? { ...given, isGuarded: true, orEmpty: true } : undefined;
  }

  /** Whether nothing takes effect from the declarator to `at`. A loop or a function around `at` alone runs it later. */
  private holds(declarator: ES.VariableDeclarator, at: AnyNode): boolean {
    const [start] = declarator.range!;
    let until = at.range![0];
    for (const { type, range } of this.sourceCode.getAncestors(asStandard(at))) {
      if (range![0] <= start) continue;
      if (type.includes("Function") || type === "ClassBody") return false;
      if (LOOP.test(type)) until = Math.max(until, range![1]);
    }
    return !this.effects.between(start, until);
  }
}
