// Random literals and updates. Each key and value has its `source` for the compiler, and an `evaluate` for the model.
const fc = require("fast-check");
const { kindOf, NAMES, plainStatePlan, statePlan, SYMBOL, valuePlan, weighted } = require("./values.js");

const OPERATORS = ["+", "-", "*", "/", "%", "**", "<<", ">>", ">>>", "&", "|", "^", "&&", "||", "??", "+", "??", "||"];
const PATH_TYPES = ["set", "delete", "merge", "oldValue", "compound"];

const stepPlan = fc.record({
  // Most steps are ones that the state has, so that most walks get far.
  choice: fc.nat(3),
  isStray: weighted({ "": 11, yes: 1 }),
  stray: fc.constantFrom(...NAMES, SYMBOL, 0, 1, 2, 3, 9, -1, -0, 0.5, "01", 1n, null),
  spelling: weighted({ written: 10, parameter: 5, call: 3, variable: 2, convertible: 1 }),
  isOptional: weighted({ "": 7, yes: 1 }),
  finds: weighted({ "": 2, yes: 1 }),
});

function entryPlan(depth) {
  const standard = { property: 6, spread: 2, getter: 1, setter: 1, method: 1, prototype: 1 };
  return fc.record({
    type: weighted({ set: 22, delete: 6, oldValue: 6, compound: 6, merge: depth > 0 ? 10 : 0, ...standard }),
    steps: fc.array(stepPlan, { minLength: 2, maxLength: 4 }),
    /** How many steps to take over from the entry before. */
    sharedSteps: fc.nat(3),
    /** How many steps to keep, for an entry whose path may have just one. */
    length: fc.integer({ min: 1, max: 4 }),
    operator: fc.constantFrom(...OPERATORS),
    value: fc.oneof(valuePlan(0), valuePlan(2)),
    spelling: weighted({ call: 20, parameter: 15, written: 15, throws: 1 }),
    entries: depth > 0 ? fc.array(entryPlan(depth - 1), { maxLength: 3 }) : fc.constant([]),
  });
}

const literalPlan = fc.record({
  state: statePlan,
  isRecord: weighted({ "": 5, yes: 1 }),
  hasSpread: weighted({ yes: 5, "": 1 }),
  isFrozen: fc.boolean(),
  mayFail: fc.boolean(),
  /** Then all keys are spelt alike, and only their values tell whether two entries share a step. */
  stepSpelling: weighted({ "": 6, variable: 1, parameter: 2 }),
  entries: fc.array(entryPlan(2), { minLength: 1, maxLength: 7 }),
});

/** `value.{ … }`, of any value. */
const updatePlan = fc
  .tuple(literalPlan, valuePlan(3))
  .map(([plan, state]) => ({ ...plan, state, isUpdate: true, hasSpread: true, entries: plan.entries.slice(0, 4) }));

/** Literals and updates on plain objects and arrays alone, which the fast functions do to the end. */
const plainPlan = fc.tuple(literalPlan, plainStatePlan, fc.boolean()).map(([plan, state, isUpdate]) => ({
  ...plan,
  ...{ state, isUpdate, isRecord: false, hasSpread: true },
  entries: plan.entries.filter(({ type }) => !["getter", "setter", "prototype"].includes(type)),
}));

/** `#{ ...base, path: value }`, which `"speed"` gives to a helper of its own. */
const recordUpdatePlan = fc
  .tuple(literalPlan, entryPlan(0), weighted({ yes: 5, "": 1 }))
  .map(([plan, entry, isFromRecord]) => ({
    ...plan,
    isRecord: true,
    hasSpread: true,
    isFromObject: !isFromRecord,
    entries: [{ ...entry, type: "set" }],
  }));

const isPath = ({ type }) => PATH_TYPES.includes(type);

/** The expression of a plan. `source` reads the names in `scope`, which must be parameters of a function around it. */
class Literal {
  /** The values behind the expressions. */
  #pool = [];
  /** What `next()` gives in turn. Its text is always the same, as a variable's would be, and its value is not. */
  #queue = [];
  #position = 0;
  #previousKeys = [];
  #parameters = new Map();
  #stepSpelling;
  #mayBeOptional = true;
  hasOptionalStep = false;

  scope = {
    see: (index, literal) => {
      // A getter keeps what it can reach, which must not change afterwards.
      const kept = literal && Object.values(Object.getOwnPropertyDescriptors(literal)).map(({ value }) => value);
      this.inputs.log.push(`see ${index}`, () => this.inputs.describe(kept));
      return this.#pool[index];
    },
    next: () => (this.inputs.log.push("next"), this.#queue[this.#position++]),
    /** Keeps what it is handed, to be described when the whole expression is done. */
    keep: (handed) => (this.inputs.log.push(() => this.inputs.describe(handed)), handed),
    fail: () => {
      throw new RangeError("The value failed.");
    },
  };

  constructor({ state, isUpdate, isRecord, isFromObject, hasSpread, stepSpelling, entries }, inputs) {
    this.#stepSpelling = stepSpelling;
    this.inputs = inputs;
    this.isUpdate = Boolean(isUpdate);
    this.isRecord = Boolean(isRecord);
    this.state = inputs.build(state, this.isRecord && !isFromObject);
    this.value = this.#call(this.state);
    if (isUpdate) {
      this.entries = this.#innerEntries(entries, this.state);
      this.source = `${this.value.source}.${braces(this.entries)}`;
      return;
    }
    const allowed = entries.filter(({ type }, index) => {
      if (type === "prototype" && index !== entries.findIndex((entry) => entry.type === type)) return false;
      if (["spread", "delete", "oldValue", "compound"].includes(type)) return hasSpread;
      // V8 gives the standard `{ ...x, a: 1, b: 2, set a(_) {} }` the key order b, a, and the model does not.
      if ((type === "getter" || type === "setter") && hasSpread && index > 0 && !entries.slice(0, index).some(isPath))
        return false;
      return !isRecord || isPath({ type }) || type === "property";
    });
    // The language does not say how often a getter before a `?.` runs.
    this.#mayBeOptional = !allowed.some(({ type }) => type === "getter");
    const start = hasSpread ? [{ type: "spread", value: this.value, source: `...${this.value.source}` }] : [];
    this.entries = [...start, ...allowed.map((plan) => this.#entry(plan, this.state))];
    this.source = `(${isRecord ? "#" : ""}${braces(this.entries)})`;
  }

  rewind() {
    this.#position = 0;
  }

  /** The entries of an update or a merge of `container`, in which `key: value` is a path of one step. */
  #innerEntries(plans, container) {
    return plans.map((plan) => {
      if (isPath(plan) || plan.type === "spread") return this.#entry(plan, container);
      return this.#entry({ ...plan, type: "set", steps: plan.steps.slice(0, 1) }, container);
    });
  }

  #entry(plan, container) {
    const { type } = plan;
    const steps = type === "set" ? plan.steps : plan.steps.slice(0, plan.length);
    const path = this.#choosePath({ ...plan, steps }, container);
    if (isPath(plan)) return this.#pathEntry(plan, path);

    const built = this.#build(plan);
    if (type === "spread" || type === "prototype") {
      const value = this.#value(built, plan.spelling);
      return { type, value, source: (type === "spread" ? "..." : "__proto__: ") + value.source };
    }
    const [{ key, spelling }] = path;
    const isComputed = type === "property" && spelling !== "written";
    const name = isComputed || NAMES.includes(key) ? key : "a";
    const step = this.#step(name, isComputed ? spelling : name === "__proto__" ? "call" : "written", true);
    if (type === "property") {
      const value = this.#value(built, plan.spelling);
      return { type, step, value, source: `${step.source}: ${value.source}` };
    }
    if (type !== "getter")
      return { type, step, source: type === "setter" ? `set ${step.source}(_) {}` : `${step.source}() {}` };
    const result = this.#call(built, ", this");
    return { type, step, value: result, source: `get ${step.source}() { return ${result.source}; }` };
  }

  #pathEntry(plan, path) {
    const { type, operator } = plan;
    const steps = path.map(({ key, spelling, isOptional, finds, container }, index) => {
      const given = finds && ["array", "tuple"].includes(kindOf(container)) ? this.#finder(key) : key;
      // `__proto__: value` alone is a compile error.
      const isAlone = given === "__proto__" && path.length === 1;
      const step = this.#step(given, this.#stepSpelling || (isAlone ? "call" : spelling), index === 0);
      if (index === 0 || !isOptional || !this.#mayBeOptional) return step;
      this.hasOptionalStep = true;
      return { ...step, isOptional: true, source: `?.${step.source.replace(/^\./, "")}` };
    });
    const start = steps.map(({ source }) => source).join("");
    if (type === "delete") return { type, steps, source: `delete ${start}` };
    if (type === "merge") {
      const isOptional = this.#mayBeOptional && Boolean(path[0].isOptional);
      this.hasOptionalStep ||= isOptional;
      const entries = this.#innerEntries(plan.entries, path.at(-1).value);
      return { type, steps, isOptional, entries, source: `${start}${isOptional ? "?." : "."}${braces(entries)}` };
    }
    const value = this.#value(this.#build(plan), plan.spelling);
    if (type === "set") return { type, steps, value, source: `${start}: ${value.source}` };
    if (type === "compound") return { type, steps, operator, value, source: `${start} ${operator}= ${value.source}` };
    const { keep } = this.scope;
    return plan.sharedSteps % 2
      ? { type, steps, change: keep, source: `${start} as old: keep(old)` }
      : {
          type,
          steps,
          change: (old) => (keep(old), value.evaluate()),
          source: `${start} as old: (keep(old), ${value.source})`,
        };
  }

  #build({ value, sharedSteps }) {
    return this.inputs.build(value, this.isRecord && sharedSteps > 0);
  }

  /** The steps' plans, each with its `key`, its `container`, and the `value` that the state has there. */
  #choosePath({ steps, sharedSteps }, container) {
    const path = [];
    for (const [index, step] of steps.entries()) {
      const members = this.inputs.members.get(container) ?? [];
      if (members.length === 0 && index >= 2 && !step.isStray) break;
      const inner = members.filter(([, value]) => this.inputs.members.has(value));
      const choices = index < steps.length - 1 && inner.length > 0 ? inner : members;
      const chosen = step.isStray || choices.length === 0 ? step.stray : choices[step.choice % choices.length][0];
      const key = index < Math.min(sharedSteps, this.#previousKeys.length) ? this.#previousKeys[index] : chosen;
      const value = members.findLast(([other]) => other === key)?.[1];
      path.push({ ...step, key, container, value });
      container = value;
    }
    this.#previousKeys = path.map(({ key }) => key);
    return path;
  }

  #finder(wanted) {
    return (...given) => {
      this.inputs.log.push(`find with ${given.length} at ${given[1]}`);
      this.scope.keep(given[0]);
      return given[1] === wanted;
    };
  }

  #step(key, spelling, isFirst) {
    if (spelling === "written" && (typeof key === "string" || (Number.isInteger(key) && 1 / key > 0))) {
      const isName = /^[a-z_]+$/.test(key);
      const [alone, later] = isName ? [key, `.${key}`] : [`${JSON.stringify(key)} `, `[${JSON.stringify(key)}]`];
      return { source: isFirst ? alone : later, evaluate: () => key };
    }
    // A skipped entry would leave its key in the queue for the next.
    if (spelling === "variable" && !this.hasOptionalStep) {
      this.#queue.push(key);
      return { source: "[next()]", evaluate: this.scope.next };
    }
    const given = spelling === "convertible" && Object(key) !== key ? this.inputs.convertible(key) : key;
    const { source, evaluate } = spelling === "parameter" ? this.#parameter(given) : this.#call(given);
    return { source: `[${source}]`, evaluate };
  }

  #value(value, spelling) {
    if (spelling === "throws") return { source: "fail()", evaluate: this.scope.fail };
    if (spelling === "parameter") return this.#parameter(value);
    const isWritten = spelling === "written" && ["number", "string", "boolean"].includes(typeof value);
    return isWritten ? { source: JSON.stringify(value), evaluate: () => value } : this.#call(value);
  }

  #parameter(value) {
    const name = this.#parameters.get(value) ?? `given${this.#parameters.size}`;
    if (!this.#parameters.has(value)) this.scope[name] = value;
    this.#parameters.set(value, name);
    return { source: name, evaluate: () => this.scope[name] };
  }

  #call(value, moreArguments = "") {
    const index = this.#pool.push(value) - 1;
    return { source: `see(${index}${moreArguments})`, evaluate: (literal) => this.scope.see(index, literal) };
  }
}

function braces(entries) {
  return `{ ${entries.map(({ source }) => source).join(", ")} }`;
}

module.exports = { Literal, literalPlan, plainPlan, recordUpdatePlan, updatePlan };
