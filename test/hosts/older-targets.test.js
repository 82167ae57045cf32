const { toolchains, babel7 } = require("../support/babel.js");

const ASSUMPTIONS = { iterableIsArray: true, setComputedProperties: true, setSpreadProperties: true };

/** A Babel, the options of its preset-env, and the assumptions. Babel 8 has no `loose`. */
const SETUPS = [
  ...toolchains.flatMap((babel) => [
    [`Babel ${babel.version}`, babel, {}, {}],
    [`Babel ${babel.version} with assumptions`, babel, {}, ASSUMPTIONS],
  ]),
  ["Babel 7 in loose mode", babel7, { loose: true }, {}],
];

describe.each(SETUPS)("ES5 from %s", (_, babel, env, assumptions) => {
  function evaluate(expression) {
    const presets = [[babel.load.resolve("@babel/preset-env"), { targets: "ie 11", modules: "cjs", ...env }]];
    const { code } = babel.compile(`export default ${expression};`, { presets, assumptions });
    const exports = {};
    // With the helpers in another realm, every path would leave the fast path.
    new Function("exports", "require", code)(exports, require);
    return exports.default;
  }

  test("follows paths through each kind of container", () => {
    const state = "{ list: [{ n: 1 }, 2], map: new Map([[1, { n: 1 }]]), record: #{ t: #[1] } }";
    const next = evaluate(`{ ...${state}, list[0].n: 2, delete list[1], map[1].n: 3, record.t[1]: 4 }`);
    expect(JSON.stringify([next.list, next.map.get(1), next.record])).toBe('[[{"n":2}],{"n":3},{"t":[1,4]}]');
  });

  test("spreads a tuple", () => {
    expect(evaluate("[0, ...#[1, ...#[2]]]")).toEqual([0, 1, 2]);
  });

  test("keeps a `__proto__` key of a container on a path as a key", () => {
    const { user } = evaluate(`{ ...{ user: JSON.parse('{"__proto__":{"isAdmin":true}}') }, user.name: "Ada" }`);
    expect(Object.keys(user)).toEqual(["__proto__", "name"]);
    expect(user.isAdmin).toBeUndefined();
  });
});
