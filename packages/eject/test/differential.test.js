const { inspect, isDeepStrictEqual } = require("node:util");
const fc = require("fast-check");
const { compile } = require("../../../test/support/babel.js");
const { Literal, literalPlan, updatePlan } = require("../../babel-plugin-deep-path/test/differential/literals.js");
const { observe, withoutFailingEntries } = require("../../babel-plugin-deep-path/test/differential/observe.js");
const { Inputs } = require("../../babel-plugin-deep-path/test/differential/values.js");
const { kindsIn, plainPlan } = require("./support/plain-plans.js");
const { ejectAndLoad, load } = require("./support/run.js");

const IS_LONG = Boolean(process.env.DEMERARA_LONG);
const RUNS = IS_LONG ? 1500 : 100;

// No path may reach an inherited property.
const inherited = { get: () => ({ a: { inherited: true } }), configurable: true };
beforeAll(() => void Object.defineProperty(Object.prototype, "inherited", inherited));
afterAll(() => void delete Object.prototype.inherited);

const MODES = {
  "nothing known": { narrow: (plan) => plan, settings: () => ({}) },
  "--assume-plain": {
    narrow: (plan) => plainPlan({ ...plan, isRecord: plan.isRecord && !plan.isUpdate }, ["object"]),
    settings: () => ({ assumePlain: true }),
  },
  types: {
    narrow: (plan) => plainPlan(plan, ["object", "array", "map", "record", "tuple"]),
    settings: (source, { scope, state }) => ({ kinds: kindsIn(source, scope, state) }),
  },
  "types and an old library": {
    narrow: (plan) => plainPlan(plan, ["object", "array", "map"]),
    settings: (source, { scope, state }) => ({ kinds: kindsIn(source, scope, state), libraryYear: 2020 }),
  },
};

/** Gives the ejected code, or nothing if the compiled program fails with an error of Demerara's. */
function checkAgreement(plan, settings) {
  const literal = new Literal(plan, new Inputs([], plan.isFrozen));
  const scope = { ...literal.scope, state: literal.state };
  // A spread is nested only if what it spreads can be written twice.
  const source = `module.exports = (${Object.keys(scope)}) => ${literal.source.replace("see(0)", "state")};`;
  const run = (exported) => observe(literal, () => exported(...Object.values(scope)));
  const compiled = run(load(compile(source, { filename: "input.cjs", options: { optimize: "size" } }).code));
  if (compiled.error?.name === "TypeError") return undefined;

  const { code, exports } = ejectAndLoad(source, settings(source, literal));
  const ejected = run(exports);
  // A literal's own getter runs once at a `?.`, and the language does not say how often it may.
  const hasFreeGetter = literal.hasOptionalStep && literal.source.includes("get ");
  const [expected, actual] = [compiled, ejected].map(({ seen }) => (hasFreeGetter ? { ...seen, effects: [] } : seen));
  if (!isDeepStrictEqual(actual, expected) || ejected.error?.message !== compiled.error?.message) {
    throw new Error(`${source}\n${code}\n${inspect({ state: literal.state, compiled, ejected }, { depth: 9 })}`);
  }
  return code;
}

describe.each(Object.entries(MODES))("with %s", (name, { narrow, settings }) => {
  test.each([
    ["literals", literalPlan],
    ["updates", updatePlan],
  ])(
    "compiled and ejected %s agree on results and effects",
    (_, plans) => {
      const codes = [];
      const property = fc.property(plans, (plan) => {
        codes.push(checkAgreement(withoutFailingEntries(narrow(plan)), settings));
      });
      fc.assert(property, { numRuns: RUNS, seed: IS_LONG ? undefined : 16 });

      const ran = codes.filter(Boolean);
      expect(ran.length).toBeGreaterThan(RUNS / 2);
      const nested = ran.filter((code) => /\.\.\.state\??[.[]/.test(code));
      if (name === "nothing known") expect(nested).toEqual([]);
      else expect(nested.length).toBeGreaterThan(RUNS / 50);
    },
    IS_LONG ? 3_600_000 : undefined,
  );
});
