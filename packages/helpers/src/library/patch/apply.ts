import { kindOf } from "../kind-of.js";
import { type Members, hasMember, isList, shapeOf } from "./containers.js";
import { Document } from "./document.js";
import { type Operation, Refusal } from "./operation.js";
import { keysOf } from "./pointer.js";

type Perform = (document: Document, path: string[], operation: Members) => void;

const OPERATIONS: Record<Operation["op"], Perform> = {
  add: (document, path, operation) => document.add(path, valueIn(operation)),
  remove: (document, path) => document.remove(path),
  replace: (document, path, operation) => document.replace(path, valueIn(operation)),
  move(document, path, operation) {
    const from = pointerIn(operation, "from");
    const value = document.get(from);
    if (from.some((key, depth) => key !== path[depth])) {
      document.remove(from);
      document.add(path, value);
    } else if (from.length < path.length) {
      throw new Refusal("a value cannot move into itself");
    }
  },
  copy: (document, path, operation) => document.add(path, document.get(pointerIn(operation, "from"))),
  test(document, path, operation) {
    if (!isEqual(valueIn(operation), document.get(path))) throw new Refusal("the value there is different");
  },
};

/** The result of an RFC 6902 patch. Nothing is mutated: the containers on its paths are copied, and the rest is shared. */
export function apply<Value>(value: Value, patch: ArrayLike<Operation> & Iterable<Operation>): Value {
  if (!Array.isArray(patch) && shapeOf(patch) !== "tuple") {
    throw new TypeError(`apply takes an array or tuple of operations, but got ${kindOf(patch)}.`);
  }
  const document = new Document(value);
  for (let index = 0; index < patch.length; index++) {
    try {
      perform(document, patch[index]);
    } catch (error) {
      throw error instanceof Refusal ? failureOf(patch[index], index, error) : error;
    }
  }
  return document.get([]) as Value;
}

function perform(document: Document, operation: unknown): void {
  if (typeof operation !== "object" || operation === null)
    throw new Refusal(`it is ${kindOf(operation)}, not an object`);
  const { op } = operation as Operation;
  if (typeof op !== "string" || !Object.hasOwn(OPERATIONS, op)) {
    throw new Refusal(`"op" must be one of ${Object.keys(OPERATIONS).join(", ")}`);
  }
  OPERATIONS[op](document, pointerIn(operation as Members, "path"), operation as Members);
}

function pointerIn(operation: Members, name: "path" | "from"): string[] {
  const pointer = operation[name];
  if (typeof pointer !== "string") throw new Refusal(`"${name}" must be a string, but is ${kindOf(pointer)}`);
  const keys = keysOf(pointer);
  if (keys) return keys;
  throw new Refusal(`"${name}" must be empty or start with "/", and may have "~" only as "~0" or "~1"`);
}

function valueIn(operation: Members): unknown {
  if (!Object.hasOwn(operation, "value")) throw new Refusal('it has no "value"');
  return operation.value;
}

/** Equal as JSON, so an array may equal a tuple, and an object a record. */
function isEqual(one: unknown, other: unknown): boolean {
  if (one === other || Object.is(one, other)) return true;
  const [shape, otherShape] = [shapeOf(one), shapeOf(other)];
  if (!shape || !otherShape || isList(shape) !== isList(otherShape)) return false;
  const [left, right] = [one as Members, other as Members];
  if (isList(shape)) {
    return left.length === right.length && Array.from(one as unknown[]).every((item, at) => isEqual(item, right[at]));
  }
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => hasMember(right, key) && isEqual(left[key], right[key]))
  );
}

function failureOf(operation: unknown, index: number, { message }: Refusal): TypeError {
  const { op, path }: Members = Object(operation);
  const summary = typeof op === "string" && typeof path === "string" ? ` (${op} ${JSON.stringify(path)})` : "";
  return new TypeError(`Patch operation ${index}${summary} failed: ${message}.`);
}
