// Deep paths as the language describes them, with nothing shared between entries and no regard for speed.
const { record, tuple } = require("@demerara/helpers/records");
const { kindOf } = require("./values.js");

/** A runtime error of the language. Its message is part of the real one. */
class Refusal extends Error {}

const define = (object, key, value) =>
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
const toPropertyKey = (key) => Reflect.ownKeys({ [key]: 0 })[0];

/** Evaluates a literal. Its keys and values are functions, to be called where their expressions would run. */
function evaluateLiteral({ isRecord, entries }) {
  const literal = {};
  const creates = !entries.some(({ type }) => type === "spread");
  for (const entry of entries) {
    if (entry.type === "set" || entry.type === "delete") {
      const keys = entry.steps.map((step) => step.evaluate());
      const change = { creates, deletes: entry.type === "delete", value: entry.value?.evaluate() };
      updateProperty(literal, keys, change, isRecord ? record({}) : {});
    } else {
      STANDARD_ENTRIES[entry.type](literal, entry);
    }
  }
  return isRecord ? record(literal) : literal;
}

const accessor = { enumerable: true, configurable: true };
const STANDARD_ENTRIES = {
  spread(literal, { value }) {
    const copy = { ...value.evaluate() };
    for (const key of Reflect.ownKeys(copy)) define(literal, key, copy[key]);
  },
  property: (literal, { step, value }) => define(literal, toPropertyKey(step.evaluate()), value.evaluate()),
  method: (literal, { step }) => define(literal, step.evaluate(), () => {}),
  setter: (literal, { step }) => Object.defineProperty(literal, step.evaluate(), { ...accessor, set() {} }),
  getter(literal, { step, value }) {
    Object.defineProperty(literal, step.evaluate(), {
      ...accessor,
      get() {
        return value.evaluate(this);
      },
    });
  },
  prototype: (literal, { value }) =>
    Object.setPrototypeOf(literal, Object.getPrototypeOf({ __proto__: value.evaluate() })),
};

/** A copy of `container` with the change made. */
function update(container, keys, change) {
  switch (kindOf(container)) {
    case "object":
      return updateProperty({ ...container }, keys, change, {});
    case "bare object":
      return updateProperty({ __proto__: null, ...container }, keys, change, {});
    case "array":
      return updateElement([].concat(container), keys, change);
    case "map":
      return updateEntry(new Map(container), keys, change);
    case "record": {
      const key = toPropertyKey(keys[0]);
      if (typeof key === "symbol") throw new Refusal("cannot have a symbol key");
      return closeChecked(record, updateProperty({ ...container }, [key, ...keys.slice(1)], change, record({})));
    }
    case "tuple":
      return closeChecked(tuple, updateElement([...container], keys, change));
    default:
      throw new Refusal("a path cannot step into");
  }
}

function closeChecked(close, contents) {
  const fits = (value) => ["primitive", "record", "tuple"].includes(kindOf(value));
  if (!Object.values(contents).every(fits)) throw new Refusal("cannot hold");
  return close(contents);
}

/** What stands under a step after the change. `read` gives what is there now, if the step is present. */
function replacement(read, rest, change, empty) {
  if (rest.length === 0) return change.value;
  if (!read && !change.creates) throw new Refusal("is missing");
  return update(read ? read() : empty, rest, change);
}

function updateProperty(copy, [given, ...rest], change, empty) {
  const key = toPropertyKey(given);
  if (rest.length === 0 && change.deletes) delete copy[key];
  else define(copy, key, replacement(Object.hasOwn(copy, key) && (() => copy[key]), rest, change, empty));
  return copy;
}

function updateEntry(copy, [key, ...rest], change) {
  if (rest.length === 0 && change.deletes) copy.delete(key);
  else copy.set(key, replacement(copy.has(key) && (() => copy.get(key)), rest, change, {}));
  return copy;
}

function updateElement(copy, [given, ...rest], change) {
  const key = toPropertyKey(given);
  const index = typeof key === "string" ? Number(key) : NaN;
  if (!Number.isInteger(index) || index < 0 || String(index) !== key) throw new Refusal("has no index");
  if (rest.length === 0 && change.deletes) copy.splice(index, 1);
  else if (index > copy.length || (index === copy.length && rest.length > 0)) throw new Refusal("has no index");
  else copy[index] = replacement(() => copy[index], rest, change);
  return copy;
}

module.exports = { evaluateLiteral, Refusal };
