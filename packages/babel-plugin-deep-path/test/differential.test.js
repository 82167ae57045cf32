const { isDeepStrictEqual, inspect } = require("node:util");
const fc = require("fast-check");
const { nativeRequire } = require("../../../test/support/babel.js");
const { Literal, literalPlan, recordUpdatePlan } = require("./differential/literals.js");
const { evaluateLiteral, Refusal } = require("./differential/model.js");
const { Inputs } = require("./differential/values.js");

const IS_LONG = Boolean(process.env.DEMERARA_LONG);
const RUNS = IS_LONG ? 10_000 : 600;

const babel = nativeRequire("@babel/core");
const plugins = (optimize) =>
  ["deep-path", "record-tuple"].map((name) => [nativeRequire(`@demerara/babel-plugin-${name}`), { optimize }]);
const PLUGINS = { speed: plugins("speed"), size: plugins("size") };

// No path may reach an inherited property. The model never does, so any use of this one is a disagreement.
beforeAll(() => {
  const refuse = () => {
    throw new EvalError("An inherited accessor ran.");
  };
  Object.defineProperty(Object.prototype, "inherited", { get: refuse, set: refuse, configurable: true });
});
afterAll(() => {
  delete Object.prototype.inherited;
});

function compileLiteral({ source, scope }, optimize) {
  const settings = { filename: "literal.cjs", plugins: PLUGINS[optimize], babelrc: false, configFile: false };
  const { code } = babel.transformSync(`module.exports = () => ${source};`, settings);
  const module = {};
  new Function("module", "require", ...Object.keys(scope), code)(module, require, ...Object.values(scope));
  return module.exports;
}

/** Runs `evaluate`, and gives all that can be seen of the run. */
function observe(literal, evaluate) {
  const { inputs } = literal;
  const outcome = {};
  inputs.log.length = 0;
  literal.rewind();
  try {
    outcome.value = evaluate();
  } catch (error) {
    outcome.error = error;
  }
  const effects = inputs.log.map((effect) => (typeof effect === "function" ? effect() : effect));
  return {
    error: outcome.error,
    seen: { value: inputs.describe(outcome.value), effects, inputs: inputs.describeAll() },
  };
}

/** An error hides what the entries before it made, and few long literals get through by chance. */
function withoutFailingEntries(plan) {
  const entries = [];
  for (const entry of plan.entries) {
    const literal = new Literal({ ...plan, entries: [...entries, entry] }, new Inputs([], false));
    try {
      evaluateLiteral(literal);
      entries.push(entry);
    } catch {
      continue;
    }
  }
  return { ...plan, entries };
}

function checkAgreement(plan) {
  const literal = new Literal(plan, new Inputs([], plan.isFrozen));
  const before = literal.inputs.describeAll();
  const model = observe(literal, () => evaluateLiteral(literal));
  const [speed, size] = ["speed", "size"].map((optimize) => observe(literal, compileLiteral(literal, optimize)));

  const { error } = model;
  const name = error instanceof Refusal ? "TypeError" : error?.name;
  const agrees = (actual) =>
    isDeepStrictEqual(actual.seen, { ...model.seen, inputs: before }) &&
    actual.error?.name === name &&
    (!error || actual.error.message.includes(error.message));
  if (!agrees(speed) || !agrees(size) || speed.error?.message !== size.error?.message) {
    throw new Error(`${literal.source}\n${inspect({ state: literal.state, model, speed, size }, { depth: 12 })}`);
  }
  return error instanceof Refusal ? error.message : (name ?? "a value");
}

test(
  '"speed", "size" and the model agree on results, effects and errors',
  () => {
    const outcomes = {};
    const property = fc.property(literalPlan, (plan) => {
      const outcome = checkAgreement(plan.mayFail ? plan : withoutFailingEntries(plan));
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    });
    fc.assert(property, { numRuns: RUNS, seed: IS_LONG ? undefined : 20_200_301 });

    if (IS_LONG) console.log(outcomes);
    expect(outcomes["a value"]).toBeGreaterThan(RUNS / 2);
    expect(Object.keys(outcomes)).toEqual(
      expect.arrayContaining(["is missing", "has no index", "a path cannot step into", "cannot hold", "RangeError"]),
    );
  },
  IS_LONG ? 3_600_000 : undefined,
);

test(
  "they agree on one path into a record",
  () => {
    const outcomes = new Set();
    const property = fc.property(recordUpdatePlan, (plan) => void outcomes.add(checkAgreement(plan)));
    fc.assert(property, { numRuns: RUNS / 2, seed: IS_LONG ? undefined : 20_200_302 });
    expect([...outcomes]).toEqual(
      expect.arrayContaining(["a value", "is missing", "has no index", "a path cannot step into", "cannot hold"]),
    );
  },
  IS_LONG ? 3_600_000 : undefined,
);
