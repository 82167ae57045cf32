// Random literals. Each key and value has its `source` for the compiler, and an `evaluate` for the model.
const fc = require("fast-check");
const { NAMES, statePlan, SYMBOL, valuePlan, weighted } = require("./values.js");

const stepPlan = fc.record({
  // Most steps are ones that the state has, so that most walks get far.
  choice: fc.nat(3),
  isStray: weighted({ "": 11, yes: 1 }),
  stray: fc.constantFrom(...NAMES, SYMBOL, 0, 1, 2, 3, 9, -1, -0, 0.5, "01", 1n, null),
  spelling: weighted({ written: 10, call: 3, variable: 4, convertible: 1 }),
});

const entryPlan = fc.record({
  type: weighted({ set: 28, delete: 6, property: 4, spread: 2, getter: 1, setter: 1, method: 1, prototype: 1 }),
  steps: fc.array(stepPlan, { minLength: 2, maxLength: 4 }),
  /** How many steps to take over from the entry before. */
  sharedSteps: fc.nat(3),
  value: fc.oneof(valuePlan(0), valuePlan(2)),
  spelling: weighted({ call: 30, written: 15, throws: 1 }),
});

const literalPlan = fc.record({
  state: statePlan,
  isRecord: weighted({ "": 5, yes: 1 }),
  hasSpread: weighted({ yes: 4, "": 1 }),
  isFrozen: fc.boolean(),
  mayFail: fc.boolean(),
  /** Then all keys have one text, and only their values tell whether two entries share a step. */
  hasOnlyVariableSteps: weighted({ "": 3, yes: 1 }),
  entries: fc.array(entryPlan, { minLength: 1, maxLength: 9 }),
});

/** `#{ ...base, path: value }`, which `"speed"` gives to a helper of its own. */
const recordUpdatePlan = fc
  .tuple(literalPlan, entryPlan, weighted({ yes: 5, "": 1 }))
  .map(([plan, entry, isFromRecord]) => ({
    ...plan,
    isRecord: true,
    hasSpread: true,
    isFromObject: !isFromRecord,
    entries: [{ ...entry, type: "set" }],
  }));

const isPath = ({ type }) => type === "set" || type === "delete";

class Literal {
  /** The values behind the expressions. */
  #pool = [];
  /** What `next()` gives in turn. Its text is always the same, as a variable's would be, and its value is not. */
  #queue = [];
  #position = 0;
  #previousKeys = [];
  #stepSpelling;

  /** The functions that the literal's source calls. */
  scope = {
    see: (index, literal) => {
      // A getter keeps what it can reach, which must not change afterwards.
      const kept = literal && Object.values(Object.getOwnPropertyDescriptors(literal)).map(({ value }) => value);
      this.inputs.log.push(`see ${index}`, () => this.inputs.describe(kept));
      return this.#pool[index];
    },
    next: () => (this.inputs.log.push("next"), this.#queue[this.#position++]),
    fail: () => {
      throw new RangeError("The value failed.");
    },
  };

  constructor({ state, isRecord, isFromObject, hasSpread, hasOnlyVariableSteps, entries }, inputs) {
    this.#stepSpelling = hasOnlyVariableSteps && "variable";
    this.inputs = inputs;
    this.isRecord = Boolean(isRecord);
    this.state = inputs.build(state, this.isRecord && !isFromObject);
    const allowed = entries.filter(({ type }, index) => {
      if (type === "prototype" && index !== entries.findIndex((entry) => entry.type === type)) return false;
      if (type === "spread" || type === "delete") return hasSpread;
      // V8 gives the standard `{ ...x, a: 1, b: 2, set a(_) {} }` the key order b, a, and the model does not.
      if ((type === "getter" || type === "setter") && hasSpread && index > 0 && !entries.slice(0, index).some(isPath))
        return false;
      return !isRecord || type === "set" || type === "property";
    });
    const value = this.#call(this.state);
    const start = hasSpread ? [{ type: "spread", value, source: `...${value.source}` }] : [];
    this.entries = [...start, ...allowed.map((plan) => this.#entry(plan))];
    this.source = `(${isRecord ? "#" : ""}{ ${this.entries.map(({ source }) => source).join(", ")} })`;
  }

  rewind() {
    this.#position = 0;
  }

  #entry(plan) {
    const { type } = plan;
    const keys = this.#chooseKeys(plan);
    const built = this.inputs.build(plan.value, this.isRecord && plan.sharedSteps > 0);
    const value = this.#value(built, plan.spelling);
    if (type === "spread") return { type, value, source: `...${value.source}` };
    if (type === "prototype") return { type, value, source: `__proto__: ${value.source}` };
    if (isPath(plan)) {
      const taken = type === "delete" && plan.spelling === "written" ? keys.slice(0, 1) : keys;
      const steps = taken.map((key, index) =>
        this.#step(key, this.#stepSpelling || plan.steps[index].spelling, index === 0),
      );
      const path = steps.map(({ source }) => source).join("");
      return type === "set"
        ? { type, steps, value, source: `${path}: ${value.source}` }
        : { type, steps, source: `delete ${path}` };
    }
    const isComputed = type === "property" && plan.steps[0].spelling !== "written";
    const name = isComputed || NAMES.includes(keys[0]) ? keys[0] : "a";
    const step = this.#step(
      name,
      isComputed ? plan.steps[0].spelling : name === "__proto__" ? "call" : "written",
      true,
    );
    if (type === "property") return { type, step, value, source: `${step.source}: ${value.source}` };
    if (type !== "getter")
      return { type, step, source: type === "setter" ? `set ${step.source}(_) {}` : `${step.source}() {}` };
    const result = this.#call(built, ", this");
    return { type, step, value: result, source: `get ${step.source}() { return ${result.source}; }` };
  }

  #chooseKeys({ steps, sharedSteps }) {
    const keys = [];
    let container = this.state;
    for (const [index, { choice, isStray, stray }] of steps.entries()) {
      const members = this.inputs.members.get(container) ?? [];
      if (members.length === 0 && index >= 2 && !isStray) break;
      const inner = members.filter(([, value]) => this.inputs.members.has(value));
      const choices = index < steps.length - 1 && inner.length > 0 ? inner : members;
      const chosen = isStray || choices.length === 0 ? stray : choices[choice % choices.length][0];
      keys.push(index < Math.min(sharedSteps, this.#previousKeys.length) ? this.#previousKeys[index] : chosen);
      container = members.findLast(([key]) => key === keys[index])?.[1];
    }
    return (this.#previousKeys = keys);
  }

  #step(key, spelling, isFirst) {
    if (spelling === "written" && (typeof key === "string" || (Number.isInteger(key) && 1 / key > 0))) {
      const isName = /^[a-z_]+$/.test(key);
      const source = isName
        ? isFirst
          ? key
          : `.${key}`
        : isFirst
          ? `${JSON.stringify(key)} `
          : `[${JSON.stringify(key)}]`;
      return { source, evaluate: () => key };
    }
    if (spelling === "variable") {
      this.#queue.push(key);
      return { source: "[next()]", evaluate: this.scope.next };
    }
    const { source, evaluate } = this.#call(
      spelling === "convertible" && Object(key) !== key ? this.inputs.convertible(key) : key,
    );
    return { source: `[${source}]`, evaluate };
  }

  #value(value, spelling) {
    if (spelling === "throws") return { source: "fail()", evaluate: this.scope.fail };
    const isWritten = spelling === "written" && ["number", "string", "boolean"].includes(typeof value);
    return isWritten ? { source: JSON.stringify(value), evaluate: () => value } : this.#call(value);
  }

  #call(value, moreArguments = "") {
    const index = this.#pool.push(value) - 1;
    return { source: `see(${index}${moreArguments})`, evaluate: (literal) => this.scope.see(index, literal) };
  }
}

module.exports = { Literal, literalPlan, recordUpdatePlan };
