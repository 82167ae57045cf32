// Random values for paths to walk, and a way to tell exactly what a literal made of them.
const vm = require("node:vm");
const fc = require("fast-check");
const { record, tuple } = require("@demerara/helpers/records");

const otherRealm = vm.runInNewContext("({ Object, Array, Map })");
const SYMBOL = Symbol("key");
class Point {}
class List extends Array {}
class Table extends Map {}

/** The test puts `inherited` on `Object.prototype`. */
const NAMES = ["a", "b", "c", "a", "b", "0", "x-y", "__proto__", "constructor", "inherited", "length"];

const KINDS = new Map([
  [Object.prototype, "object"],
  [otherRealm.Object.prototype, "object"],
  [null, "bare object"],
  [Array.prototype, "array"],
  [otherRealm.Array.prototype, "array"],
  [Map.prototype, "map"],
  [otherRealm.Map.prototype, "map"],
  [Object.getPrototypeOf(record({})), "record"],
  [Object.getPrototypeOf(tuple([])), "tuple"],
]);

function kindOf(value) {
  if (Object(value) !== value) return "primitive";
  return typeof value === "function" ? "function" : (KINDS.get(Object.getPrototypeOf(value)) ?? "instance");
}

const weighted = (weights) =>
  fc.oneof(...Object.entries(weights).map(([value, weight]) => ({ arbitrary: fc.constant(value), weight })));

const primitive = fc.constantFrom(1, 2, 0, "text", "", null, undefined, true, SYMBOL).map((value) => ({ value }));
const member = (value) =>
  fc.record({ key: fc.constantFrom(...NAMES, SYMBOL), style: weighted({ data: 12, getter: 2, hidden: 1 }), value });
const container = (form, value) =>
  fc.record({ form, members: fc.array(member(value), { minLength: 1, maxLength: 4 }) });
const FORM = weighted({
  ...{ object: 24, array: 10, map: 3, record: 3, tuple: 3, bare: 2 },
  ...{ foreignObject: 1, foreignArray: 1, foreignMap: 1, point: 1, list: 1, table: 1, heir: 1, function: 1 },
});

/** The plan of a value. */
function valuePlan(depth) {
  if (depth === 0) return primitive;
  return fc.oneof(primitive, { arbitrary: container(FORM, valuePlan(depth - 1)), weight: 6 });
}
const statePlan = container(weighted({ object: 8, record: 1 }), valuePlan(3));

function plainPlan(depth, form = weighted({ object: 2, array: 1 })) {
  const value = depth === 0 ? primitive : fc.oneof(primitive, { arbitrary: plainPlan(depth - 1), weight: 8 });
  const plain = fc.record({ key: fc.constantFrom("a", "b", "c"), style: weighted({ data: 9, getter: 1 }), value });
  return fc.record({ form, members: fc.array(plain, { minLength: 2, maxLength: 3 }) });
}
const plainStatePlan = plainPlan(3, fc.constant("object"));

const EMPTY = {
  object: () => ({}),
  bare: () => Object.create(null),
  foreignObject: () => new otherRealm.Object(),
  point: () => new Point(),
  heir: () => Object.create({ a: {} }),
  function: () => Object.setPrototypeOf(() => {}, Object.prototype),
  array: () => [],
  foreignArray: () => new otherRealm.Array(),
  list: () => new List(),
  map: () => new Map(),
  foreignMap: () => new otherRealm.Map(),
  table: () => new Table(),
};

/** Builds values from plans, and knows each object that it built. */
class Inputs {
  /** For each object, its members as `[key, value]`, so that a path can be chosen without running a getter. */
  members = new Map();

  constructor(log, isFrozen) {
    Object.assign(this, { log, isFrozen });
  }

  build({ form, members, value }, isInRecord = false) {
    if (!form) return value;
    if (isInRecord || form === "record" || form === "tuple")
      return this.#buildImmutable(/tuple|array/.test(form), members);
    const built = EMPTY[form]();
    const pairs = members.map((plan) => this.#addMember(built, plan));
    this.members.set(built, pairs);
    return this.isFrozen ? Object.freeze(built) : built;
  }

  #buildImmutable(isTuple, members) {
    const pairs = members.map(({ key, value }, index) => [
      isTuple ? index : key === SYMBOL ? "a" : key,
      this.build(value, true),
    ]);
    const built = isTuple ? tuple(pairs.map(([, value]) => value)) : record(Object.fromEntries(pairs));
    this.members.set(built, pairs);
    return built;
  }

  #addMember(built, { key, style, value: plan }) {
    const value = this.build(plan);
    if (Array.isArray(built)) {
      if (style === "hidden") built.length++;
      else built.push(value);
      return [built.length - 1, value];
    }
    if (built instanceof Map || built instanceof otherRealm.Map) {
      const entryKey = style === "data" ? key : this.convertible(key);
      built.set(entryKey, value);
      return [entryKey, value];
    }
    const get = () => (this.log.push(`get ${String(key)}`), value);
    const content = style === "getter" ? { get } : { value, writable: true };
    Object.defineProperty(built, key, { ...content, enumerable: style !== "hidden", configurable: true });
    return [key, value];
  }

  /** An object that reports each conversion to `key`. */
  convertible(key) {
    const built = { toString: () => (this.log.push(`convert ${String(key)}`), key) };
    this.members.set(built, []);
    return built;
  }

  /** All that can be seen of `value`. An input, or an object met before, is shown by number alone. */
  describe(value, seen = [...this.members.keys()]) {
    const kind = kindOf(value);
    if (kind === "primitive") return value;
    if (seen.includes(value)) return `object ${seen.indexOf(value)}`;
    if (kind === "function") return kind;
    seen.push(value);
    return this.#describeContents(value, seen);
  }

  /** All that can be seen of the inputs themselves. */
  describeAll() {
    const inputs = [...this.members.keys()];
    return inputs.map((input) => this.#describeContents(input, [...inputs]));
  }

  #describeContents(object, seen) {
    const kind = kindOf(object);
    const describe = (value) => this.describe(value, seen);
    const describeProperty = (key) => {
      const { value, get, set, ...attributes } = Object.getOwnPropertyDescriptor(object, key);
      return [key, describe(value), typeof get, typeof set, attributes];
    };
    return {
      kind,
      prototype: seen.indexOf(Object.getPrototypeOf(object)),
      isFrozen: Object.isFrozen(object),
      properties: Reflect.ownKeys(object).map(describeProperty),
      entries: kind === "map" && [...object].map((entry) => entry.map(describe)),
    };
  }
}

module.exports = { Inputs, kindOf, NAMES, plainStatePlan, statePlan, SYMBOL, valuePlan, weighted };
