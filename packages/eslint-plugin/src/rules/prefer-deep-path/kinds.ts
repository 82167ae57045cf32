import type { SourceCode } from "eslint";
import type * as ES from "estree";
import { entriesOf, parentOf, stepsOf, type AnyNode, type Entry } from "../../nodes.js";
import { keyNodeOf, writtenKey } from "../keys.js";
import { unwrapped, type References } from "./references.js";

const COLLECTION_MEMBER =
  /^(concat|every|filter|find|findIndex|forEach|get|has|includes|indexOf|join|map|push|reduce|slice|some)$/;
const INDEX = /^(i|j|idx|index)$|Index$|\.length\b/;
const OTHER_VALUE = /^(Array|Tuple|New|Class|Function|ArrowFunction)Expression$|^TemplateLiteral$/;
const OTHER_TYPE = /^(Readonly)?(Array|Map|Set)$|^(Date|Error|RegExp)$/;
/** TypeScript's `SymbolFlags.Class`. */
const CLASS = 32;

interface Type {
  types?: Type[];
  symbol?: { name: string; flags: number };
}

interface TypeServices {
  program?: { getTypeChecker(): { isTupleType(type: Type): boolean; typeToString(type: Type): string } } | null;
  getTypeAtLocation(node: AnyNode): Type;
}

/**
 * A spread makes an object of anything. A merge keeps an array, a `Map` or a record what it is, and refuses the rest.
 * So this looks for each sign that a file gives of a spread whose value is not of its literal's kind.
 */
export class Kinds {
  private readonly collections: AnyNode[] = [];
  private collectionIds: Set<string | undefined> | undefined;

  constructor(
    private readonly sourceCode: SourceCode,
    private readonly references: References,
  ) {}

  note(node: ES.Node): void {
    const parent = parentOf(node);
    if (node.type === "SpreadElement" && parent.type !== "ObjectExpression") this.collections.push(node.argument);
    if (node.type === "ForOfStatement" && !("hasIn" in node)) this.collections.push(node.right);
    if (node.type !== "MemberExpression") return;
    const key = String(writtenKey(node));
    const call = parent.type === "CallExpression" && parent.callee === node ? parent : undefined;
    if (key === "length" || (call && COLLECTION_MEMBER.test(key))) this.collections.push(node.object);
    if (key === "isArray" && call?.arguments[0]) this.collections.push(call.arguments[0]);
  }

  /** `spread` is the first entry of `literal`. */
  mayDiffer(spread: ES.SpreadElement, literal: ES.ObjectExpression): boolean {
    const { references } = this;
    const otherLiteral = parentOf(literal).type === "RecordExpression" ? "ObjectExpression" : "RecordExpression";
    const isOther = (value: AnyNode) =>
      value.type === "Literal" ? value.raw !== "null" : OTHER_VALUE.test(value.type) || value.type === otherLiteral;
    this.collectionIds ??= new Set(this.collections.map((node) => references.of(node, node)?.id));
    return (
      entriesOf(literal).some((entry) => this.hasIndex(entry)) ||
      this.collectionIds.has(references.of(spread.argument, spread)!.id) ||
      this.initialValues(spread.argument, new Set()).some(isOther) ||
      this.hasOtherType(spread.argument)
    );
  }

  private hasIndex(entry: Entry): boolean {
    if (entry.type === "SpreadElement") return false;
    const step = stepsOf(entry)[0]!;
    const key = writtenKey(step);
    if (key !== undefined) return /^(\d+|length)$/.test(String(key));
    return INDEX.test(this.sourceCode.text.slice(...keyNodeOf(step).range!).replace(/^.*\.(?=index$)/, ""));
  }

  /** What the file writes out for it, in the declaration or the default of the variable that it starts from. */
  private initialValues(wrapped: AnyNode, seen: Set<AnyNode>): AnyNode[] {
    const node = unwrapped(wrapped);
    if (seen.has(node)) return [];
    seen.add(node);
    if (node.type === "LogicalExpression") return this.initialValues(node.left, seen);
    if (node.type === "Identifier") {
      const writes = this.references.variableOf(node)?.references ?? [];
      const whole = writes.filter((write) => write.writeExpr && !("partial" in write && write.partial));
      return whole.flatMap(({ writeExpr }) => this.initialValues(writeExpr as AnyNode, seen));
    }
    if (node.type !== "MemberExpression") return [node];
    const key = writtenKey(node);
    return this.initialValues(node.object, seen).flatMap((object) => {
      const literal = object.type === "RecordExpression" ? object.expression : object;
      if (literal.type !== "ObjectExpression") return [];
      return entriesOf(literal).flatMap((entry) =>
        entry.type === "Property" && (key === undefined || String(key) === String(writtenKey(entry)))
          ? this.initialValues(entry.value, seen)
          : [],
      );
    });
  }

  private hasOtherType(node: AnyNode): boolean {
    const services = this.sourceCode.parserServices as TypeServices | undefined;
    const checker = services?.program?.getTypeChecker();
    if (!checker) return false;
    let value = unwrapped(node);
    if (value.type === "LogicalExpression") value = value.left;
    const type = services!.getTypeAtLocation(value);
    return (type.types ?? [type]).some(
      (part) =>
        checker.isTupleType(part) ||
        /^(false|true|string|number|0|"")$/.test(checker.typeToString(part)) ||
        (part.symbol && (part.symbol.flags & CLASS || OTHER_TYPE.test(part.symbol.name))),
    );
  }
}
