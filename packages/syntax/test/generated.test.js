const assert = require("node:assert/strict");
const fc = require("fast-check");
const { toolchains } = require("../../../test/support/babel.js");
const { checkPositions } = require("./support/invariants.js");
const { programs, shapeOf } = require("./support/programs.js");
const { DIALECTS, failureOf, parserOptions, readerOn, syntax } = require("./support/reading.js");

const numRuns = process.env.DEMERARA_LONG ? 10_000 : 250;

describe.each(toolchains)("Babel $version", (babel) => {
  const { read, stock } = readerOn(babel);

  test.each(Object.keys(DIALECTS))("generated %s programs read as the tree that they were printed from", (dialect) => {
    const property = fc.property(programs(dialect), ({ source, twin }) => {
      // Templates do not always compose: `a + () => b` is no program.
      fc.pre(!failureOf(() => stock(twin, dialect)));
      // Babel first tries a Flow generic arrow as JSX, and in some twins only the `<` of `<=` stops it.
      fc.pre(dialect !== "flow" || !failureOf(() => stock(twin.replaceAll("<=", "instanceof"), dialect)));
      const { ast, carrier } = read(source, dialect);
      assert.deepEqual(shapeOf(ast), shapeOf(stock(twin, dialect)));
      checkPositions(source, ast);
      if (carrier) assert(syntax.mayHaveSyntax(source, parserOptions(dialect)));
    });
    fc.assert(property, { seed: 2026 + babel.version, numRuns, includeErrorInReport: true });
  });
});
