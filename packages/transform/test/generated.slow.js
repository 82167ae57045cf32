// The reader's generated programs put every construct in every kind of place, with every kind of white space.
const fc = require("fast-check");
const { programs } = require("../../syntax/test/support/programs.js");
const { expectSameProgram } = require("./support/routes.js");

const numRuns = process.env.DEMERARA_LONG ? 1500 : 100;

test.each(["js", "jsx", "ts", "tsx", "flow"])("both routes give the same program for generated %s", (language) => {
  const filename = `program.${language === "flow" ? "js" : language}`;
  fc.assert(
    fc.property(programs(language), fc.constantFrom("speed", "size"), ({ source }, optimize) => {
      // Babel's generator drops the inner parentheses of Flow's `((x = y): T)`, and cannot read that back.
      fc.pre(language !== "flow" || !source.includes("((x = "));
      expectSameProgram(source, { filename, language, options: { optimize, attributeOutput: "standard" } });
    }),
    { seed: 13, numRuns, endOnFailure: true },
  );
});
