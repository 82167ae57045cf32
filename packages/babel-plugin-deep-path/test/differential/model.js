// Deep paths as the language describes them, with nothing shared between entries and no regard for speed.
const { types } = require("node:util");
const { record, tuple } = require("@demerara/helpers/records");
const { kindOf } = require("./values.js");

/** A runtime error of the language. Its message is part of the real one. */
class Refusal extends Error {}

const define = (object, key, value) =>
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
const toPropertyKey = (key) => Reflect.ownKeys({ [key]: 0 })[0];

const isNullish = (value) => value === null || value === undefined;
const isImmutable = (value) => ["record", "tuple"].includes(kindOf(value));

/** Evaluates a literal or an update. Its keys and values are functions, to be called where their expressions would run. */
function evaluateLiteral({ isUpdate, isRecord, value, entries }) {
  if (isUpdate) return applyEntries(value.evaluate() ?? {}, entries);
  const literal = {};
  const creates = !entries.some(({ type }) => type === "spread");
  for (const entry of entries) {
    if (entry.steps) {
      const keys = evaluateKeys(literal, entry, creates);
      if (keys) updateProperty(literal, keys, changeOf(entry, creates), isRecord ? record({}) : {});
    } else {
      STANDARD_ENTRIES[entry.type](literal, entry);
    }
  }
  return isRecord ? record(literal) : literal;
}

/** `container.{ entries }`. */
function applyEntries(container, entries) {
  let result = copyOf(container);
  for (const entry of entries) {
    if (entry.type === "spread") {
      for (const [key, value] of spreadEntries(result, entry.value.evaluate())) {
        result = update(result, [key], { valueFor: () => value });
      }
    } else {
      const keys = evaluateKeys(result, entry, false);
      if (keys) result = update(result, keys, changeOf(entry, false));
    }
  }
  return result;
}

function spreadEntries(target, source) {
  if (kindOf(target) === "map" && types.isMap(source)) return [...source];
  const copy = { ...source };
  return Reflect.ownKeys(copy).map((key) => [key, copy[key]]);
}

/** What an entry does at its last step. `valueFor` gets a way to read the old value, if there is one. */
function changeOf({ type, steps, value, change, operator, entries }, creates) {
  const settings = { creates, deletes: type === "delete" };
  if (type === "oldValue") return { ...settings, valueFor: (read) => change(read?.()) };
  if (type === "merge") return { ...settings, valueFor: (read, empty) => applyEntries(read?.() ?? empty, entries) };
  if (type === "compound") {
    const operate = new Function("old", "evaluate", `return old ${operator} evaluate()`);
    const valueFor = (read) => {
      if (!read && operator !== "??" && operator !== "||") throw new Refusal("is missing");
      return operate(read?.(), value.evaluate);
    };
    return { ...settings, valueFor };
  }
  if (type === "delete") return settings;
  if (steps.some(({ isOptional }) => isOptional)) return { ...settings, valueFor: () => value.evaluate() };
  // Only a plain path has its value evaluated before it is walked.
  const evaluated = value.evaluate();
  return { ...settings, valueFor: () => evaluated };
}

/** The entry's keys, or nothing if a `?.` skips it. */
function evaluateKeys(container, { steps, isOptional }, creates) {
  const keys = [];
  for (const step of steps) {
    if (step.isOptional && isNullish(lookUp(container, keys, creates))) return undefined;
    keys.push(step.evaluate());
  }
  return isOptional && isNullish(lookUp(container, keys, creates)) ? undefined : keys;
}

/** What `keys` lead to. A key that runs the user's code is replaced by its outcome. */
function lookUp(root, keys, creates) {
  let value = root;
  for (const [depth, given] of keys.entries()) {
    // A literal's own object may have any prototype.
    const kind = depth === 0 && kindOf(root) === "instance" ? "object" : kindOf(value);
    let isPresent;
    if (kind === "map") {
      isPresent = value.has(given);
    } else if (kind === "array" || kind === "tuple") {
      keys[depth] = indexFor(value, given, true);
      isPresent = keys[depth] >= 0 && keys[depth] < value.length;
    } else if (["object", "bare object", "record"].includes(kind)) {
      keys[depth] = toPropertyKey(given);
      if (kind === "record" && typeof keys[depth] === "symbol") throw new Refusal("cannot have a symbol key");
      isPresent = Object.getOwnPropertyDescriptor(value, keys[depth])?.enumerable;
    } else {
      throw new Refusal("a path cannot step into");
    }
    if (!isPresent && (creates || depth === keys.length - 1)) return undefined;
    if (!isPresent) throw new Refusal("is missing");
    value = kind === "map" ? value.get(given) : value[keys[depth]];
  }
  return value;
}

const accessor = { enumerable: true, configurable: true };
const STANDARD_ENTRIES = {
  spread(literal, { value }) {
    const copy = { ...value.evaluate() };
    for (const key of Reflect.ownKeys(copy)) define(literal, key, copy[key]);
  },
  property: (literal, { step, value }) => define(literal, toPropertyKey(step.evaluate()), value.evaluate()),
  // `+=` can turn a method into its text.
  method: (literal, { step, source }) =>
    define(
      literal,
      step.evaluate(),
      Object.assign(() => {}, { toString: () => source }),
    ),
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

function copyOf(container) {
  const copy = {
    object: () => ({ ...container }),
    "bare object": () => ({ __proto__: null, ...container }),
    array: () => [].concat(container),
    map: () => new Map(container),
    record: () => container,
    tuple: () => container,
  }[kindOf(container)];
  if (!copy) throw new Refusal("a path cannot step into");
  return copy();
}

/** A copy of `container` with the change made. */
function update(container, keys, change) {
  const copy = copyOf(container);
  switch (kindOf(copy)) {
    case "array":
      return updateElement(copy, keys, change, {});
    case "map":
      return updateEntry(copy, keys, change);
    case "record": {
      const key = toPropertyKey(keys[0]);
      if (typeof key === "symbol") throw new Refusal("cannot have a symbol key");
      return closeChecked(record, updateProperty({ ...copy }, [key, ...keys.slice(1)], change, record({})));
    }
    case "tuple":
      return closeChecked(tuple, updateElement([...copy], keys, change, record({})));
    default:
      return updateProperty(copy, keys, change, {});
  }
}

function closeChecked(close, contents) {
  const fits = (value) => kindOf(value) === "primitive" || isImmutable(value);
  if (!Object.values(contents).every(fits)) throw new Refusal("cannot hold");
  return close(contents);
}

/** What stands under a step after the change. `read` gives what is there now, if the step is present. */
function replacement(read, rest, change, empty) {
  if (rest.length === 0) return change.valueFor(read, empty);
  if (!read && !change.creates) throw new Refusal("is missing");
  return update(read ? read() : empty, rest, change);
}

function updateProperty(copy, [given, ...rest], change, empty) {
  const key = toPropertyKey(given);
  if (rest.length === 0 && change.deletes) delete copy[key];
  else define(copy, key, replacement(Object.hasOwn(copy, key) ? () => copy[key] : undefined, rest, change, empty));
  return copy;
}

function updateEntry(copy, [key, ...rest], change) {
  if (rest.length === 0 && change.deletes) copy.delete(key);
  else copy.set(key, replacement(copy.has(key) ? () => copy.get(key) : undefined, rest, change, {}));
  return copy;
}

function updateElement(copy, [given, ...rest], change, empty) {
  const index = indexFor(copy, given, false);
  if (rest.length === 0 && change.deletes) copy.splice(index, 1);
  else if (index > copy.length || (index === copy.length && rest.length > 0)) throw new Refusal("and has no");
  else copy[index] = replacement(index < copy.length ? () => copy[index] : undefined, rest, change, empty);
  return copy;
}

/** A function that finds nothing gives an index that no list has. */
function indexFor(list, given, mayBeNegative) {
  if (typeof given === "function") {
    const index = Array.from(list).findIndex((element, at) => given(element, at));
    return index < 0 ? 1e9 : index;
  }
  const key = toPropertyKey(given);
  const index = typeof key === "string" ? Number(key) : NaN;
  if (!Number.isInteger(index) || (index < 0 && !mayBeNegative) || String(index) !== key)
    throw new Refusal("and has no");
  return index;
}

module.exports = { evaluateLiteral, Refusal };
