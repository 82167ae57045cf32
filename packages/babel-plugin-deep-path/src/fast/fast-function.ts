// The text of a fast function. Its copies are written out, so the engine sees each container in one shape:
//
//     function _setUserName(root, value) {
//       if (_canSpread() && !("user" in {} || "name" in {})) {
//         let user = root.user;
//         if (_isObject(user) && _isPlain(user, "" in user)) {
//           root.user = user = { ...user };
//           user.name = value;
//           return root;
//         }
//       }
//       return _finish(_setPath(_resume(root, _setUserName), ["user", "name"], value));
//     }
import type { FunctionNames } from "@demerara/lowering";
import {
  type EntryWithPath,
  type InnerEntry,
  isPlainSet,
  type Key,
  type SetEntry,
  type SpreadEntry,
} from "../entries.js";
import { isIdentifierName } from "../writer.js";
import { Block, containerTest, copyOf, type Line, mayBeList } from "./block.js";
import { type FastCall, leadingExpressions } from "./call.js";
import { FreshPaths } from "./fresh-paths.js";
import { FunctionText } from "./function-text.js";

const ROOT = "root";

/** A copy in a variable, which entries apply to. */
interface Target {
  name: string;
  /** The keys that lead to it, for messages. */
  path: Key[];
  /** Whether it is the object of a literal, which the function is given. */
  isLiteral?: boolean;
}

/** A function that applies entries to the object that a literal has made so far. */
export function literalFunction(names: FunctionNames, call: FastCall, fresh: FreshPaths): string {
  const text = new FunctionText(names, call);
  return declaration(text, call, writeEntries(text, { name: ROOT, path: [], isLiteral: true }, call.entries, fresh));
}

/** A function that gives the update of its first argument. */
export function updateFunction(names: FunctionNames, call: FastCall): string {
  const text = new FunctionText(names, call);
  const byHelpers = text.call("finish", [text.applyAll(text.call("update", [ROOT, names.self]), call.entries)]);
  const test = `${text.canSpread()} && (${ROOT} == null || ${containerTest(text, ROOT, mayBeList(call.entries))})`;
  const inPlace = [...writeCopy(text, { name: ROOT, path: [] }, call.entries), `return ${ROOT};`];
  return declaration(text, call, [...braces(`if (${test})`, inPlace), `return ${byHelpers};`]);
}

function declaration(text: FunctionText, call: FastCall, body: string[]): string {
  const parameters = new Set([ROOT, ...Array.from(call.parameters.values(), ({ name }) => name)]);
  const head = `function ${text.names.self}(${[...parameters].join(", ")})`;
  const variables = text.variables.size > 0 ? [`let ${[...text.variables].join(", ")};`] : [];
  return braces(head, [...variables, ...body]).join("\n");
}

/** Replaces the target by a copy with the entries applied. Those that an object literal can hold are written in one. */
function writeCopy(text: FunctionText, target: Target, entries: InnerEntry[]): string[] {
  const { name } = target;
  if (mayBeList(entries)) return [`${name} = ${copyOf(text, name, true)};`, ...writeEntries(text, target, entries)];
  const start = lengthOfRun(entries, isStandard);
  const end = start + lengthOfRun(entries.slice(start), ({ type }) => type !== "spread");
  const standard = (entries.slice(0, start) as Array<SetEntry | SpreadEntry>).map((entry) =>
    writeStandard(text, entry),
  );
  return [
    `${name} = { ${[`...${name}`, ...standard].join(", ")} };`,
    ...writeEntries(text, target, entries.slice(start, end)),
    ...(end < entries.length ? writeCopy(text, target, entries.slice(end)) : []),
  ];
}

function lengthOfRun(entries: InnerEntry[], test: (entry: InnerEntry) => boolean): number {
  const end = entries.findIndex((entry) => !test(entry));
  return end < 0 ? entries.length : end;
}

function isStandard(entry: InnerEntry): boolean {
  if (entry.type === "spread") return true;
  const [name, ...rest] = entry.path;
  return isPlainSet(entry) && rest.length === 0 && typeof name === "string" && name !== "__proto__";
}

function writeStandard(text: FunctionText, entry: SetEntry | SpreadEntry): string {
  if (entry.type === "spread") return `...${text.read(entry.value)}`;
  const name = entry.path[0] as string;
  return `${isIdentifierName(name) ? name : text.key(name)}: ${text.read(entry.value)}`;
}

/** Applies entries, none of them a spread, in as few blocks as keep their meaning. */
function writeEntries(text: FunctionText, target: Target, entries: InnerEntry[], fresh = new FreshPaths()): string[] {
  const statements: string[] = [];
  let block: Block | undefined;
  /** The helpers' way to do the block's entries. Each is written before its merge's expressions count as evaluated. */
  let byHelpers = "";

  for (const entry of entries as EntryWithPath[]) {
    const due = expressionsDue(text, entry).filter((node) => text.isPending(node));
    if (!block || due.length > 0 || !block.accepts(entry)) {
      if (block) statements.push(...writeBlock(text, target, block, byHelpers, false));
      statements.push(...due.map((node) => text.evaluate(node, entry.path.includes(node) ? "key" : "value")));
      block = new Block(text, target.name, (name, merge) =>
        writeCopy(text, { name, path: [...target.path, ...merge.path] }, merge.entries),
      );
      const path = target.path.length > 0 ? [text.path(target.path)] : [];
      byHelpers = text.call("resume", [target.name, text.names.self, ...path]);
    }
    for (const key of text.pendingKeys(entry.path)) text.expectLateKey(key);
    byHelpers = text.apply(byHelpers, entry);
    block.add(entry, fresh);
    fresh = fresh.after(entry);
  }
  return block ? [...statements, ...writeBlock(text, target, block, byHelpers, Boolean(target.isLiteral))] : [];
}

/** The expressions that must be evaluated before the entry's block. A value under one plain step can wait for its store. */
function expressionsDue(text: FunctionText, entry: EntryWithPath): Exclude<Key, string>[] {
  const canWait = entry.type === "set" && entry.path.length === 1 && !text.mayFind(entry.path[0]!);
  return leadingExpressions(entry).filter((node) => !canWait || node !== entry.value);
}

function writeBlock(text: FunctionText, target: Target, block: Block, edit: string, endsFunction: boolean): string[] {
  const lines = target.isLiteral && block.copies ? [{ test: text.canSpread() }, ...block.approach] : block.approach;
  const { stores } = block;
  const finish = (): string => text.call("finish", [edit]);
  const returnRoot = `return ${ROOT};`;

  if (lines.length === 0) return endsFunction ? [...stores, returnRoot] : stores;
  if (endsFunction) return [...nest(lines, stores, returnRoot), `return ${finish()};`];
  if (lines.every(isTest)) return [...braces(`if (${allOf(lines)})`, stores), `else ${finish()};`];
  const label = text.locals.take("entry");
  return braces(`${label}:`, [...nest(lines, stores, `break ${label};`), `${finish()};`]);
}

/** Puts what follows each test inside an `if`. `exit` leaves the block when the work is done. */
function nest(lines: Line[], stores: string[], exit: string): string[] {
  const [line, ...rest] = lines;
  if (line === undefined) return [...stores, exit];
  if (typeof line === "string") return [line, ...nest(rest, stores, exit)];
  if (!isTest(line)) return [`if (${line.skipIf}) ${exit}`, ...nest(rest, stores, exit)];
  const count = lines.findIndex((other) => !isTest(other));
  const tests = (count < 0 ? lines : lines.slice(0, count)).filter(isTest);
  return braces(`if (${allOf(tests)})`, nest(lines.slice(tests.length), stores, exit));
}

function isTest(line: Line): line is { test: string } {
  return typeof line === "object" && "test" in line;
}

function allOf(tests: Array<{ test: string }>): string {
  return tests.map(({ test }) => test).join(" && ");
}

function braces(head: string, body: string[]): string[] {
  return [`${head} {`, ...body.map((line) => `  ${line}`), "}"];
}
