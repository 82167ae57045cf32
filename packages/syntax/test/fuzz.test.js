const assert = require("node:assert/strict");
const fc = require("fast-check");
const { toolchains } = require("../../../test/support/babel.js");
const { fixtureFiles } = require("../../../test/support/fixture-sources.js");
const { checkPositions } = require("./support/invariants.js");
const { programs } = require("./support/programs.js");
const { DIALECTS, failureOf, readerOn, syntax } = require("./support/reading.js");

const PIECES = [
  ..."#{ #[ ] } { [ ( ) , : ; . ... ?. ? ! !in !instanceof / /* */ // ` ${ ' \" < > </ /> => = # #x \\ @".split(" "),
  ...[
    "delete ",
    " with ",
    " assert ",
    "a.b",
    ".{",
    "?.{ a }",
    " as ",
    "+=",
    " has ",
    "**",
    "const ",
    "readonly ",
    "case ",
    "class ",
    "\n",
    "\r\n",
    "\u2028",
    "\ufeff",
    "😀",
    "",
  ],
];

const fixtures = fixtureFiles()
  .filter(({ name }) => /[/\\](input|exec)\.\w+$/.test(name))
  .map(({ name, source }) => ({ source, dialect: source.includes("@flow") ? "flow" : /[jt]sx?$/.exec(name)[0] }));
const generated = Object.keys(DIALECTS).map((dialect) => programs(dialect).map(({ source }) => ({ source, dialect })));
const mutation = fc.record({ at: fc.nat(), cut: fc.nat(4), piece: fc.constantFrom(...PIECES) });
const mutants = fc
  .tuple(
    fc.oneof(fc.constantFrom(...fixtures), fc.oneof(...generated)),
    fc.array(mutation, { minLength: 1, maxLength: 3 }),
  )
  .map(([{ source, dialect }, mutations]) => {
    for (const { at, cut, piece } of mutations) {
      const start = at % (source.length + 1);
      source = source.slice(0, start) + piece + source.slice(start + cut);
    }
    return { source, dialect };
  });

function checkInput({ read, stock }, { source, dialect }) {
  let reading;
  const error = failureOf(() => (reading = read(source, dialect)));
  const stockError = failureOf(() => stock(source, dialect));
  const isStandard = !stockError && !(dialect.startsWith("ts") && source.includes("!in"));
  if (error) {
    assert(syntax.isLocatedError(error), error);
    assert(!isStandard && error.pos >= 0 && error.pos <= source.length, error);
  } else if (isStandard) {
    assert.deepEqual([reading.ast, reading.carrier], [stock(source, dialect), undefined]);
  } else {
    checkPositions(source, reading.ast);
  }
}

describe.each(toolchains)("Babel $version", (babel) => {
  const reader = readerOn(babel);

  test("every fixture that reads has its positions in its own text", () => {
    const readable = fixtures.filter(({ source, dialect }) => !failureOf(() => reader.read(source, dialect)));
    expect(readable.length).toBeGreaterThan(fixtures.length / 2);
    for (const { source, dialect } of readable) checkPositions(source, reader.read(source, dialect).ast);
  });

  // The long mode runs for five minutes on each Babel.
  const length = process.env.DEMERARA_LONG ? { numRuns: 1e8, interruptAfterTimeLimit: 300_000 } : { numRuns: 2000 };
  test("a mutated program gives a tree or a located error, and keeps the stock tree if there is one", () => {
    const result = fc.check(
      fc.property(mutants, (mutant) => checkInput(reader, mutant)),
      { seed: babel.version, ...length, includeErrorInReport: true },
    );
    if (process.env.DEMERARA_LONG) console.log(`${result.numRuns} mutants`);
    expect(fc.defaultReportMessage(result)).toBeUndefined();
  }, 600_000);
});
