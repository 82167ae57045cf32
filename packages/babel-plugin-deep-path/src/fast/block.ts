import {
  type EntryWithPath,
  type InnerEntry,
  isPlainSet,
  type Key,
  type MergeEntry,
  needsOldValue,
} from "../entries.js";
import { isComputed } from "./call.js";
import type { FreshPaths } from "./fresh-paths.js";
import type { FunctionText } from "./function-text.js";

/** A line of the way to a block's stores: a test that must hold, a test that skips the entry, or a statement. */
export type Line = { test: string } | { skipIf: string } | string;

/** A container in a variable. */
interface Container {
  name: string;
  /** By the text of their keys, the containers in this one that the block has opened. `null` is for a stored value. */
  children: Map<string, Container | null>;
}

/** Writes the statements that copy the variable `name` and apply a merge's entries to the copy. */
type WriteMerge = (name: string, entry: MergeEntry) => string[];

/**
 * Entries that are done in two phases. The first checks and copies each container on their paths, and the second stores
 * the values. The first phase has no effect that the helpers would repeat, so if a test fails they do all the entries.
 */
export class Block {
  readonly entries: EntryWithPath[] = [];
  readonly stores: string[] = [];
  /** Whether the block has a spread. */
  copies = false;
  private readonly lines: Line[] = [];
  private readonly fieldNames = new Set<string>();
  private readonly base: Container;
  /** Whether a store runs the user's code, after which no container may be read any more. */
  private runsUserCode = false;

  constructor(
    private readonly text: FunctionText,
    base: string,
    private readonly writeMerge: WriteMerge,
  ) {
    this.base = { name: base, children: new Map() };
  }

  /** The first phase. A name that objects inherit is left to the helpers. */
  get approach(): Line[] {
    const inherited = [...this.fieldNames].map((name) => `${JSON.stringify(name)} in {}`);
    return inherited.length > 0 ? [{ test: `!(${inherited.join(" || ")})` }, ...this.lines] : this.lines;
  }

  /** Whether `entry` means the same if its first phase comes before the stores of those that are here already. */
  accepts({ path, guards }: EntryWithPath): boolean {
    if (guards.length > 0 || this.entries[0]!.guards.length > 0) return false;
    if (path.some((key) => this.text.mayFind(key))) return false;
    let container = this.base;
    for (const [depth, key] of path.entries()) {
      const id = this.text.key(key);
      const mayCollide = (other: string): boolean => other !== id && (isComputed(key) || !other.startsWith('"'));
      if ([...container.children.keys()].some(mayCollide)) return false;
      const child = container.children.get(id);
      const isLast = depth === path.length - 1;
      if (child === undefined) return isLast || !this.runsUserCode;
      if (child === null || isLast) return false;
      container = child;
    }
    return false;
  }

  add(entry: EntryWithPath, fresh: FreshPaths): void {
    this.entries.push(entry);
    const container = entry.guards.length > 0 ? this.reachPastGuards(entry, fresh) : this.reach(entry, fresh);
    const key = entry.path.at(-1)!;
    if (entry.type === "merge") this.merge(container, entry);
    else if (entry.type === "delete") this.delete(container, key);
    else this.set(container, entry);
    container.children.set(this.text.key(key), null);
  }

  /** Copies the containers on the path, and gives the last. */
  private reach({ path }: EntryWithPath, fresh: FreshPaths): Container {
    let container = this.base;
    path.slice(0, -1).forEach((key, depth) => {
      const parent = container;
      container = parent.children.get(this.text.key(key))!;
      if (container) return;
      container = this.read(parent, key);
      const isIndexed = isComputed(path[depth + 1]!);
      this.lines.push({ test: containerTest(this.text, container.name, isIndexed) });
      if (fresh.has(path.slice(0, depth + 1))) return;
      this.lines.push(`${this.text.slot(parent.name, key)} = ${this.copy(container, isIndexed)};`);
    });
    return container;
  }

  /** As `reach`, but nothing is copied until the last `?.` has passed, and nothing stored until every test has. */
  private reachPastGuards({ path, guards }: EntryWithPath, fresh: FreshPaths): Container {
    const lastGuard = guards.at(-1)!;
    const waiting: Line[] = [];
    let container = this.base;
    let isCopied = true;
    for (let depth = 0; depth < Math.max(lastGuard, path.length - 1); depth++) {
      const parent = container;
      const slot = this.text.slot(parent.name, path[depth]!);
      container = this.read(parent, path[depth]!);
      const isGuarded = guards.includes(depth + 1);
      if (isGuarded) this.lines.push({ skipIf: `${container.name} == null` });
      if (!isCopied) {
        // What was read from the original may be hidden or come from a getter, and so not be in the copy.
        waiting.push({ test: `${slot} === ${container.name}` });
        // That test comes too late for a key that must not run if the entry is skipped.
        const isVisible = `{}.propertyIsEnumerable.call(${parent.name}, ${this.text.key(path[depth]!)})`;
        if (this.text.pendingKeys(path).length > 0) this.lines.push({ test: isVisible });
      }
      if (isGuarded)
        this.evaluateKeys(
          path.slice(
            depth + 1,
            guards.find((at) => at > depth + 1),
          ),
        );
      if (depth + 1 === lastGuard) this.lines.push(...waiting);
      if (depth + 1 === path.length) return parent;

      const isIndexed = isComputed(path[depth + 1]!);
      this.lines.push({ test: containerTest(this.text, container.name, isIndexed) });
      isCopied = true;
      if (fresh.has(path.slice(0, depth + 1))) continue;
      isCopied = depth + 1 >= lastGuard;
      (isCopied ? this.lines : waiting).push(`${this.copy(container, isIndexed)};`);
      this.stores.push(`${slot} = ${container.name};`);
    }
    return container;
  }

  private evaluateKeys(keys: Key[]): void {
    for (const key of this.text.pendingKeys(keys)) this.lines.push(...this.text.evaluateLateKey(key));
  }

  private read(parent: Container, key: Key): Container {
    this.checkStep(parent, key);
    const child = { name: this.text.locals.take(isComputed(key) ? "item" : key), children: new Map() };
    parent.children.set(this.text.key(key), child);
    this.lines.push(`let ${child.name} = ${this.text.slot(parent.name, key)};`);
    return child;
  }

  private copy({ name }: Container, isIndexed: boolean): string {
    this.copies = true;
    return `${name} = ${copyOf(this.text, name, isIndexed)}`;
  }

  private checkStep({ name }: Container, key: Key): void {
    if (!isComputed(key)) return void this.fieldNames.add(key);
    const variable = this.text.key(key);
    if (this.text.mayFind(key)) {
      this.lines.push(
        `if (typeof ${variable} === "function") ${variable} = ${this.text.call("findStep", [name, variable])};`,
      );
    }
    this.lines.push({ test: this.text.call("isStep", [name, variable]) });
  }

  private set(container: Container, entry: Exclude<EntryWithPath, { type: "merge" | "delete" }>): void {
    const key = entry.path.at(-1)!;
    const [slot, value] = [this.text.slot(container.name, key), this.text.read(entry.value)];
    this.checkStep(container, key);
    this.runsUserCode ||= !isPlainSet(entry) || this.text.isPending(entry.value);
    if (entry.type === "compound" && needsOldValue(entry)) this.lines.push({ test: `${slot} !== void 0` });
    const operator = entry.type === "compound" ? entry.operator : "=";
    this.stores.push(`${slot} ${operator} ${entry.type === "oldValue" ? `${value}(${slot})` : value};`);
  }

  private delete(container: Container, key: Key): void {
    const { name } = container;
    const deletion = `delete ${this.text.slot(name, key)};`;
    if (!isComputed(key)) return void this.stores.push(deletion);
    this.checkStep(container, key);
    const removal = this.text.call("removeAt", [name, this.text.key(key)]);
    this.stores.push(`if (${this.text.isArray(name)}) ${removal};`, `else ${deletion}`);
  }

  private merge(container: Container, entry: MergeEntry): void {
    const key = entry.path.at(-1)!;
    // With `?.` before the braces, the last step has been read already.
    const guarded = container.children.get(this.text.key(key));
    const { name } = guarded ?? this.read(container, key);
    const test = containerTest(this.text, name, mayBeList(entry.entries));
    this.lines.push({ test: guarded ? test : `(${name} == null || ${test})` });
    this.copies = this.runsUserCode = true;
    this.stores.push(...this.writeMerge(name, entry), `${this.text.slot(container.name, key)} = ${name};`);
  }
}

/** Whether the variable holds a plain object, or with `isIndexed` that or a plain array. */
export function containerTest(text: FunctionText, name: string, isIndexed: boolean): string {
  return `${text.call("isObject", [name])} && ${text.call(isIndexed ? "isPlainOrArray" : "isPlain", [name, `"" in ${name}`])}`;
}

export function copyOf(text: FunctionText, name: string, isIndexed: boolean): string {
  return isIndexed ? `${text.isArray(name)} ? ${name}.slice() : { ...${name} }` : `{ ...${name} }`;
}

/** Whether the entries of an update or a merge would suit an array. */
export function mayBeList(entries: InnerEntry[]): boolean {
  return entries.length > 0 && entries.every((entry) => entry.type !== "spread" && isComputed(entry.path[0]!));
}
