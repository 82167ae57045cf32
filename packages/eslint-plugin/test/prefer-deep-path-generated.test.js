const { inspect } = require("node:util");
const { compile, nativeRequire } = require("../../../test/support/babel.js");
const { fix } = require("./lint.js");
const { generator } = require("./nested-spreads.js");

const SEEDS = process.env.DEMERARA_LONG ? 40 : 2;
const PROGRAMS = 70;
const INPUTS = 15;

/** After a spread, V8 puts a written key that is repeated where it comes last. It orders computed keys by the standard. */
const computeKeys = ({ types }) => ({
  visitor: {
    ObjectExpression({ node }) {
      for (const entry of node.properties.filter(({ key, computed }) => key && !computed && key.name !== "__proto__"))
        Object.assign(entry, {
          key: types.valueToNode(entry.key.name ?? entry.key.value),
          computed: true,
          shorthand: false,
        });
    },
  },
});

function load(source, optimize) {
  const { code } = compile(source, { filename: "input.cjs", options: { optimize }, plugins: [computeKeys] });
  const module = {};
  new Function("module", "require", code)(module, nativeRequire);
  return module.exports;
}

/** All that a caller can see: the value with the order of its keys, the calls, and what became of the arguments. */
function outcomeOf(program, input) {
  const { s, other, k, j, flag } = structuredClone(input);
  const calls = [];
  const log = (mark) => calls.push(mark);
  const poke = (object) => Object.assign(object ?? {}, { n: calls.push("poke") + 20, a: { m: 99 } }).n;
  try {
    const value = program(s, other, { k, key: { j }, flag, n: 3, m: 4, log, poke });
    return inspect({ value, calls, s, other }, { depth: null, breakLength: Infinity });
  } catch (error) {
    if (error.name !== "TypeError") throw error;
    return undefined;
  }
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed + 1))("the fix changes no result, with seed %i", (seed) => {
  const { program, input } = generator(seed);
  const programs = Array.from({ length: PROGRAMS }, program);
  const source = `module.exports = [\n${programs.join(",\n\n")}\n];`;
  const fixed = fix(source, { "demerara/prefer-deep-path": ["error", { fix: true }] }, "input.cjs");
  const converted = fixed.slice("module.exports = [\n".length, -"\n];".length).split(",\n\n");
  expect(fixed.split("/* note */")).toHaveLength(source.split("/* note */").length);

  const before = load(source);
  const after = load(fixed, seed % 2 ? "speed" : "size");
  const inputs = Array.from({ length: INPUTS }, input);
  const changed = [];
  let compared = 0;
  programs.forEach((text, at) => {
    if (converted[at] === text) return;
    for (const given of inputs) {
      const expected = outcomeOf(before[at], given);
      // Where a spread threw on a missing step, a merge may create it.
      if (expected === undefined) continue;
      compared++;
      const outcome = outcomeOf(after[at], given);
      if (outcome !== expected) changed.push({ text, converted: converted[at], expected, outcome });
    }
  });
  expect(changed.slice(0, 1)).toEqual([]);
  expect(compared).toBeGreaterThan((PROGRAMS * INPUTS) / 10);
});
