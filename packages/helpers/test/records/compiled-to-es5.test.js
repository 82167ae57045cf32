const vm = require("node:vm");
const { nativeRequire } = require("../../../../test/support/babel.js");
const { minifiedRuntime } = require("./realm.js");

test("records work when the helpers themselves are compiled to ES5", () => {
  const presets = [[nativeRequire.resolve("@babel/preset-env"), { targets: "ie 11" }]];
  const { code } = nativeRequire("@babel/core").transformSync(minifiedRuntime, {
    presets,
    sourceType: "script",
    configFile: false,
  });
  const { record, tuple, Record } = vm.runInNewContext(`${code}; exported`);

  const make = () => record({ b: tuple([1, 2]).pushed(3), a: 1 });
  expect(make() === make() && Record.isRecord(make())).toBe(true);
  expect(JSON.stringify(make())).toBe('{"a":1,"b":[1,2,3]}');
  expect("constructor" in make()).toBe(false);
});
