const path = require("node:path");
const { root } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");
const { format, formatStock } = require("./format.js");

const failureOf = (formatting) =>
  formatting.then(
    () => undefined,
    ({ message, loc }) => ({ message, ...loc.start }),
  );

test.each([
  ["a.js", "x = #[];\ny = #[#{}, , 1];", "[demerara/tuple-hole]", 2, 12],
  ["a.js", "x = { a.b: 1, ...s };", "[demerara/path-before-spread]", 1, 7],
  ["a.ts", "\nkey!in table;", "[demerara/ambiguous-negation]", 2, 4],
  ["a.js", "x = #[#{}] +;", "Unexpected token", 1, 13],
  ["a.ts", "x;\ny = #[#{}]; class A { abstract b() {} }", "bstract", 2, 32],
])("%s: %j fails at its place in the source", async (filepath, source, words, line, column) => {
  const failure = await failureOf(format(source, { filepath }));
  expect(failure).toMatchObject({ line, column, message: expect.stringContaining(words) });
  expect(failure.message).toContain(`(${line}:${column})`);
});

test.each(["a.js", "a.ts"])("a broken standard file, %s, gets Prettier's own error", async (filepath) => {
  const source = "// #{ a !in b\nx = (;";
  const expected = await failureOf(formatStock(source, { filepath }));
  expect(expected.line).toBe(2);
  expect(await failureOf(format(source, { filepath }))).toEqual(expected);
});

test("the command loads the plugin by name, and checks and writes files", () => {
  const project = createProject({
    ".prettierrc.json": '{ "plugins": ["@demerara/prettier-plugin"] }\n',
    "a.ts": "if (a  !in b) x=#{a}",
  });
  const prettier = (flag) =>
    project.node([path.join(root, "node_modules/prettier/bin/prettier.cjs"), flag, "."]).status;
  expect([prettier("--check"), prettier("--write"), prettier("--check")]).toEqual([1, 0, 0]);
  expect(project.read("a.ts")).toBe("if (a !in b) x = #{ a };\n");
});
