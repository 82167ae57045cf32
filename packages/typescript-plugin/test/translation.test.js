const fc = require("fast-check");
const ts = require("typescript");
const { sourceSpanOf, translate } = require("@demerara/typescript-plugin/translation");
const { programs } = require("../../syntax/test/support/programs.js");
const { failureOf, readerOn } = require("../../syntax/test/support/reading.js");

const RUNS = { seed: 14, numRuns: process.env.DEMERARA_LONG ? 2000 : 25 };

const syntaxErrorsOf = (name, text) => ts.createSourceFile(name, text, ts.ScriptTarget.Latest).parseDiagnostics;

// A syntax error in generated text is shown to no one, and would leave the code around it unchecked.
describe.each(["js", "ts", "tsx"])("a generated .%s program", (dialect) => {
  const name = `a.${dialect}`;

  test("has a translation that TypeScript parses", () => {
    const property = fc.property(programs(dialect), ({ source, twin }) => {
      fc.pre(!failureOf(() => readerOn().stock(twin, dialect)) && syntaxErrorsOf(name, twin).length === 0);
      const { text = source, problems = [] } = translate(name, source) ?? {};
      expect(problems).toEqual([]);
      expect(syntaxErrorsOf(name, text).map(({ messageText }) => messageText)).toEqual([]);
    });
    fc.assert(property, RUNS);
  });

  test("shows an error if any part of it is cut out, unless it still parses", () => {
    const property = fc.property(programs(dialect), fc.nat(), fc.nat(8), ({ source }, at, length) => {
      const start = at % source.length;
      const translation = translate(name, source.slice(0, start) + source.slice(start + length));
      if (!translation) return;
      const errors = syntaxErrorsOf(name, translation.text);
      const isShown = ({ start, length, code }) => sourceSpanOf(translation, { start, end: start + length }, code);
      expect(errors.length === 0 || translation.problems.length > 0 || errors.some(isShown)).toBe(true);
    });
    fc.assert(property, RUNS);
  });
});

test.each([
  ["a chain of updates", (count) => `x = s${".{ a.b: 1 }".repeat(count)};`],
  ["updates in values", (count) => `x = ${"s.{ a.b: ".repeat(count)}1${" }".repeat(count)};`],
  ["entries with one key", (count) => `x = s.{ ${"a.b += 1, a.{ c: 1 }, ".repeat(count)} };`],
  ["nested merges", (count) => `x = s.{ ${"a.{ ".repeat(count)}b: 1${" }".repeat(count)} };`],
  ["nested merges with spreads", (count) => `x = s.{ ${"...p, a.{ ".repeat(count)}b: 1${" }".repeat(count)} };`],
  ["a long path", (count) => `x = { ...s, a${"?.b".repeat(count)}: 1 };`],
])("the translation of %s does not grow exponentially", (_, make) => {
  const [short, long] = [12, 24].map((count) => translate("a.ts", make(count)).text.length);
  expect(long / short).toBeLessThan(10);
});

test("a file with nothing of Demerara's has no translation", () => {
  expect(translate("a.ts", 'const pick = (a: Record<string, 1>) => (a.b ? "#{ a.b: 1 }" : a.c) / 2;')).toBeUndefined();
  expect(translate("a.json", "#[1]")).toBeUndefined();
});
