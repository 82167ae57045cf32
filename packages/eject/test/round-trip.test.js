// Nested spreads, converted by `prefer-deep-path` and then ejected.
const { inspect } = require("node:util");
const { fix } = require("../../eslint-plugin/test/lint.js");
const { generator } = require("../../eslint-plugin/test/nested-spreads.js");
const { compile } = require("../../../test/support/babel.js");
const { ejectAndLoad, load } = require("./support/run.js");

const convert = (source) => fix(source, { "demerara/prefer-deep-path": ["error", { fix: true }] }, "input.cjs");

/** The value with its keys sorted, as V8 misplaces a written key that is repeated after a spread; and the calls. */
function outcomeOf(program, input) {
  const { s, other, ...keys } = structuredClone(input);
  const calls = [];
  const log = (mark) => calls.push(mark);
  try {
    const value = program(s, other, { ...keys, key: { j: keys.j }, n: 3, m: 4, log, poke: () => log("poke") });
    return inspect({ value, calls, s, other }, { depth: null, sorted: true });
  } catch (error) {
    if (error.name !== "TypeError") throw error;
    return undefined;
  }
}

test("generated spreads give the same results, and are at most a tenth longer", () => {
  const { program, input } = generator(1);
  const inputs = Array.from({ length: 10 }, input);
  const lengths = { before: 0, after: 0 };
  let compared = 0;
  for (let count = 0; count < 60; count++) {
    const source = `module.exports = ${program()};`;
    const converted = convert(source);
    if (converted === source) continue;
    const { code, exports } = ejectAndLoad(converted, { assumePlain: true });
    const [original, compiled] = [
      source,
      compile(converted, { filename: "input.cjs", options: { optimize: "size" } }).code,
    ].map((text) => load(text));
    for (const given of inputs) {
      const expected = outcomeOf(original, given);
      if (expected === undefined || outcomeOf(compiled, given) === undefined) continue;
      compared++;
      expect({ code, outcome: outcomeOf(exports, given) }).toEqual({ code, outcome: expected });
    }
    lengths.before += source.replace(/\s+/g, " ").length;
    lengths.after += code.replace(/^const .*\n\n/, "").replace(/\s+/g, " ").length;
  }
  expect(compared).toBeGreaterThan(50);
  expect(lengths.after / lengths.before).toBeLessThanOrEqual(1.1);
});

test("a reducer comes back as it was, but for a `?.` where a merge allows a step to be missing", () => {
  const source = `module.exports = (state, action) => ({
  ...state,
  // Who is signed in.
  user: { ...state.user, address: { ...state.user.address, city: action.city } },
  cart: {
    ...state.cart,
    items: [...state.cart.items, action.item],
    total: state.cart.total + action.item.price,
  },
});
`;
  const converted = convert(source);
  expect(converted.length).toBeLessThan(source.length);
  expect(
    ejectAndLoad(converted, { assumePlain: true })
      .code.replaceAll("?.", ".")
      .replace(/\s+|,(?=\s*})/g, ""),
  ).toBe(source.replace(/\s+|,(?=\s*})/g, ""));
});
