const { isDeepStrictEqual, inspect } = require("node:util");
const fc = require("fast-check");
const { nativeRequire } = require("../../../test/support/babel.js");
const { Literal, literalPlan, plainPlan, recordUpdatePlan, updatePlan } = require("./differential/literals.js");
const { evaluateLiteral, Refusal } = require("./differential/model.js");
const { observe, withoutFailingEntries } = require("./differential/observe.js");
const { Inputs } = require("./differential/values.js");

const IS_LONG = Boolean(process.env.DEMERARA_LONG);
const RUNS = IS_LONG ? 5000 : 300;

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
  const { code } = babel.transformSync(`module.exports = (${Object.keys(scope)}) => ${source};`, settings);
  const module = {};
  new Function("module", "require", code)(module, require);
  return () => module.exports(...Object.values(scope));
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

const REFUSALS = ["is missing", "and has no", "a path cannot step into", "cannot hold"];

test.each([
  ["literals", literalPlan, RUNS, [...REFUSALS, "RangeError"]],
  ["plain data", plainPlan, RUNS / 2, ["is missing", "and has no"]],
  ["updates", updatePlan, RUNS / 2, REFUSALS],
  ["one path into a record", recordUpdatePlan, RUNS / 2, REFUSALS],
])(
  '"speed", "size" and the model agree on the results, effects and errors of %s',
  (_, plans, numRuns, errors) => {
    const outcomes = {};
    const property = fc.property(plans, (plan) => {
      const outcome = checkAgreement(plan.mayFail ? plan : withoutFailingEntries(plan));
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    });
    fc.assert(property, { numRuns, seed: IS_LONG ? undefined : 20_200_301 });

    if (IS_LONG) console.log(outcomes);
    expect(outcomes["a value"]).toBeGreaterThan(numRuns / 3);
    expect(Object.keys(outcomes)).toEqual(expect.arrayContaining(errors));
  },
  IS_LONG ? 3_600_000 : undefined,
);
