const fc = require("fast-check");
const { nativeRequire } = require("../../../test/support/babel.js");
const { programs } = require("../../syntax/test/support/programs.js");
const { failureOf, readerOn } = require("../../syntax/test/support/reading.js");
const { demerara, linter } = require("./lint.js");

const { rules } = nativeRequire("@eslint/js").configs.recommended;
const { stock } = readerOn();
const numRuns = process.env.DEMERARA_LONG ? 3000 : 100;

test.each(["jsx", "ts"])("generated %s programs parse, and keep their tokens", (dialect) => {
  const fatalIn = (text) =>
    linter.verify(text, [demerara.configs.migration, { rules }], `input.${dialect}`).filter(({ fatal }) => fatal);
  const property = fc.property(programs(dialect), ({ source, twin }) => {
    fc.pre(!failureOf(() => stock(twin, dialect)) && fatalIn(twin).length === 0);
    expect(fatalIn(source)).toEqual([]);
    const written = linter.getSourceCode().tokensAndComments.map(({ range }) => source.slice(...range));
    expect(written.join("").replace(/\s/g, "")).toBe(source.replace(/\s/g, ""));
  });
  fc.assert(property, { seed: 2026, numRuns, includeErrorInReport: true });
});
