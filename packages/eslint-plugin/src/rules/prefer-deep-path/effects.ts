import { findVariable } from "@eslint-community/eslint-utils";
import type { SourceCode } from "eslint";
import type * as ES from "estree";
import { firstFrom } from "../../parser/places.js";
import { writtenKey } from "../keys.js";

const words = (text: string) => new Set(text.split(" "));

/** Methods of arrays and strings that change nothing, and those that do nothing more than call a function. */
const READING_METHODS = words(
  "at concat endsWith flat includes indexOf join lastIndexOf slice split startsWith toLowerCase toReversed toSpliced toUpperCase trim with",
);
const CALLING_METHODS = words("every filter find findIndex findLast findLastIndex flatMap map reduce some toSorted");
const READING_GLOBALS =
  /^(Math\.\w+|Date(\.now)?|Number(\.\w+)?|String|Boolean|Map|Set|parseInt|parseFloat|Array\.isArray|Object\.(keys|values|entries|fromEntries|hasOwn))$/;

/** Where a file may change a variable or an object. Whatever runs unknown code is taken to. */
export class Effects {
  private readonly ends: number[] = [];
  private isSorted = true;

  constructor(private readonly sourceCode: SourceCode) {}

  note(node: ES.Node): void {
    if (!this.hasEffect(node)) return;
    // A loop assigns before its body, and all else takes effect at its end.
    this.ends.push(("left" in node && "body" in node ? node.left : node).range![1]);
    this.isSorted = false;
  }

  /** Whether anything takes effect after the offset `from`, and up to `to`. */
  between(from: number, to: number): boolean {
    if (!this.isSorted) this.ends.sort((one, other) => one - other);
    this.isSorted = true;
    return (this.ends[firstFrom(this.ends, from + 1, (end) => end)] ?? Infinity) <= to;
  }

  private hasEffect(node: ES.Node): boolean {
    switch (node.type) {
      case "AssignmentExpression":
      case "AwaitExpression":
      case "TaggedTemplateExpression":
      case "UpdateExpression":
      case "YieldExpression":
        return true;
      case "ForInStatement":
      case "ForOfStatement":
        return node.left.type !== "VariableDeclaration" || ("await" in node && node.await);
      case "UnaryExpression":
        return node.operator === "delete";
      case "VariableDeclaration":
        return node.kind !== "const" && node.kind !== "let";
      case "CallExpression":
      case "NewExpression":
        return !this.onlyReads(node);
      default:
        return false;
    }
  }

  /** The effects of a function that is written in the call are noted by themselves. */
  private onlyReads({ callee, arguments: [first] }: ES.CallExpression): boolean {
    const root = callee.type === "MemberExpression" ? callee.object : callee;
    const isGlobal = root.type === "Identifier" && !findVariable(this.sourceCode.getScope(root), root)?.defs.length;
    if (isGlobal && READING_GLOBALS.test(this.sourceCode.getText(callee))) return true;
    if (callee.type !== "MemberExpression") return false;
    const method = String(writtenKey(callee));
    return READING_METHODS.has(method) || (CALLING_METHODS.has(method) && first?.type === "ArrowFunctionExpression");
  }
}
