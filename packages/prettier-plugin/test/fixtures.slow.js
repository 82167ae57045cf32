const { fixtureSources } = require("../../../test/support/fixture-sources.js");
const { format, meaningOf } = require("./format.js");

const OTHER_STYLE = {
  printWidth: 40,
  semi: false,
  singleQuote: true,
  trailingComma: "none",
  bracketSpacing: false,
  quoteProps: "consistent",
  experimentalOperatorPosition: "start",
};

const fixtures = fixtureSources();

test.each(fixtures)("keeps the meaning of $name, and is idempotent", async ({ name, source }) => {
  for (const style of [{}, OTHER_STYLE]) {
    const options = { filepath: name, ...style };
    const formatted = await format(source, options);
    expect(meaningOf(formatted, name)).toEqual(meaningOf(source, name));
    expect(await format(formatted, options)).toBe(formatted);
  }
});

test.each([
  ["constructs.jsx", ["babel-flow", "babel-ts", "typescript", "flow", "acorn", "espree", "meriyah"]],
  ["updates.jsx", ["babel-flow", "babel-ts", "typescript", "flow", "acorn", "espree", "meriyah"]],
  ["updates.ts", ["babel-ts"]],
  ["constructs.ts", ["babel-ts"]],
  ["constructs.flow.js", ["babel-flow", "flow"]],
])("every parser that can read %s prints it the same", async (file, parsers) => {
  const { name, source } = fixtures.find(({ name }) => name === `packages/prettier-plugin/test/fixtures/${file}`);
  const expected = await format(source, { filepath: name });
  for (const parser of parsers)
    expect([parser, await format(source, { filepath: name, parser })]).toEqual([parser, expected]);
});
