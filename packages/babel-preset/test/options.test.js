const { compile } = require("../../../test/support/babel.js");

test.each([
  [{ optimise: "size" }, /\[demerara\/unknown-option\].*`optimise`.*`optimize`/],
  [{ deeppaths: false }, /`deepPath`/],
  [{ constructor: 1 }, /unknown-option/],
  [{ optimize: "fast" }, /\[demerara\/invalid-option\].*"fast".*"speed" or "size"/],
  [{ globals: "no" }, /true or false/],
  [{ types: { yaml: "parse" } }, /`types`.*functions/],
  [{ modules: { lodash: "./mine.js" } }, /`modules`.*js:/],
])("%j is refused", (options, message) => {
  expect(() => compile("", { options })).toThrow(message);
});

test.each([
  ["negatedIn", "a !in b"],
  ["recordTuple", "#[1]"],
  ["deepPath", "({ a.b: 1 })"],
  ["moduleAttributes", 'import "./a.json" with <type: "json">'],
])("with %s off, its syntax is an error that names it", (name, source) => {
  expect(() => compile(source, { options: { [name]: false } })).toThrow(new RegExp(`feature-off.*\`${name}\``));
});

test("with every feature off, syntax is still an error that names the option", () => {
  const options = {
    negatedIn: false,
    recordTuple: false,
    deepPath: false,
    moduleAttributes: false,
    builtinModules: false,
  };
  expect(() => compile("#[1]", { options })).toThrow("`recordTuple`");
});

test.each([
  [{ moduleAttributes: false }, 'import a from "./a.json" with { type: "json" };'],
  [{ builtinModules: false }, 'import { escape } from "js:regexp";\nBuiltInModule.hasModule(escape);'],
  [{ recordTuple: false }, "Tuple(Record({}));"],
  [{ globals: false }, "Tuple(Record({}), BuiltInModule);"],
])("%j leaves standard code as it is", (options, source) => {
  expect(compile(source, { options }).code).toBe(source);
});
