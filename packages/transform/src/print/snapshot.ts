import type * as t from "@babel/types";
import { childKeys, headerOf } from "@demerara/lowering";
import { types } from "../toolkit.js";

/** A node of the user's as it was read. */
export interface Original {
  readonly node: t.Node;
  readonly parent: Original | undefined;
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly extra: t.Node["extra"];
  /** The names of its children, then of its traits. */
  readonly keys: readonly string[];
  readonly values: readonly unknown[];
}

/** Beside its children, what a change may set on a node of each type. */
const TRAITS: Record<string, string[]> = {
  Identifier: ["name"],
  JSXIdentifier: ["name"],
  StringLiteral: ["value"],
  TemplateElement: ["raw"],
  ObjectProperty: ["shorthand", "computed"],
  OptionalMemberExpression: ["optional"],
  OptionalCallExpression: ["optional"],
};

const keysByType = new Map<string, readonly string[]>();

/** A tree before any change, so that lowerings may change it as they would under Babel, and need report nothing. */
export class Snapshot {
  readonly comments: readonly t.Comment[];
  /** Where code may go ahead of the first statement: after the file's header, before that statement's own comments. */
  readonly codeStart: number;
  readonly program: t.Program;
  private readonly originals: Original[] = [];
  /** The top-level statements whose insides are not yet kept. */
  private deferred: t.Statement[] = [];

  /** Until `complete` is called, nothing may change in a top-level statement that `mayChange` refuses. */
  constructor({ program, comments }: t.File, mayChange: (statement: t.Statement) => boolean) {
    const [first] = program.body;
    this.program = program;
    this.comments = comments ?? [];
    this.codeStart = first ? (first.leadingComments?.[headerOf(first).length] ?? first).start! : program.end!;

    const now: t.Node[] = [...program.directives, ...(program.interpreter ? [program.interpreter] : [])];
    for (const statement of program.body) (mayChange(statement) ? now : this.deferred).push(statement);
    this.add(program, undefined);
    this.addTrees(now);
  }

  complete(): void {
    this.addTrees(this.deferred);
    this.deferred = [];
  }

  /** Keeps children of the program, with all that they hold. */
  private addTrees(roots: readonly t.Node[]): void {
    const { originals } = this;
    let next = originals.length;
    for (const root of roots) this.add(root, originals[0]);
    for (let original = originals[next]; original; original = originals[++next]) {
      for (const value of original.values) {
        if (Array.isArray(value)) for (const item of value) this.add(item, original);
        else this.add(value, original);
      }
    }
  }

  private add(value: unknown, parent: Original | undefined): void {
    if (!isNode(value)) return;
    const keys = keysOf(value);
    const values = new Array<unknown>(keys.length);
    for (let index = 0; index < keys.length; index++) {
      const field = fieldOf(value, keys[index]!);
      values[index] = Array.isArray(field) ? field.slice() : field;
    }
    const { type, start, end, extra } = value;
    this.originals.push({ node: value, parent, type, start: start!, end: end!, extra, keys, values });
  }

  /** The nodes that have changed, and those that held them. */
  touched(): Map<t.Node, Original> {
    const touched = new Map<t.Node, Original>();
    for (const original of this.originals) {
      if (!hasChanged(original)) continue;
      for (let at: Original | undefined = original; at && !touched.has(at.node); at = at.parent) {
        touched.set(at.node, at);
      }
    }
    return touched;
  }
}

export function fieldOf(node: t.Node, key: string): unknown {
  return key === "raw" ? (node as t.TemplateElement).value.raw : (node as unknown as Record<string, unknown>)[key];
}

export function isNode(value: unknown): value is t.Node {
  // Of the fields that are kept, only children and their lists are objects.
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The parser makes instances of a class. Builders, templates and clones make plain objects. */
export function isUsers(node: t.Node): boolean {
  return Object.getPrototypeOf(node) !== Object.prototype;
}

/** Whether a declaration's attributes were written in a way that the host may not know. */
export function hasOldSpelling({ extra }: t.Node): boolean {
  return extra?.attributeSpelling !== undefined;
}

function keysOf(node: t.Node): readonly string[] {
  let keys = keysByType.get(node.type);
  if (!keys) keysByType.set(node.type, (keys = [...childKeys(node, types), ...(TRAITS[node.type] ?? [])]));
  return keys;
}

function hasChanged({ node, type, start, end, keys, values }: Original): boolean {
  if (node.type !== type || node.start !== start || node.end !== end || hasOldSpelling(node)) return true;
  for (let index = 0; index < keys.length; index++)
    if (!isSame(values[index], fieldOf(node, keys[index]!))) return true;
  return false;
}

function isSame(was: unknown, is: unknown): boolean {
  if (was === is) return true;
  return (
    Array.isArray(was) && Array.isArray(is) && was.length === is.length && was.every((item, at) => item === is[at])
  );
}
