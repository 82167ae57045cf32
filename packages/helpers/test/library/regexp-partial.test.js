const { partial } = require("@demerara/helpers/js/regexp");
const fc = require("fast-check");

const SETTINGS = { seed: 17, numRuns: process.env.DEMERARA_LONG ? 5000 : 250 };

test.each([
  [/\d{4}-\d{2}/, { "": "partial", "2027-": "partial", "2027-01": "match", "2027-011": "none", "20x": "none" }],
  [/a|ab/gy, { a: "match", ab: "match", b: "none" }],
  [/^a$/m, { "a\n": "none", a: "match" }],
  [/a[^\s\S]|b$c|c\bd|d^/, { "": "none", a: "none", b: "none", c: "none", d: "none" }],
  [/ä\p{Lu}/iu, { Ä: "partial", Äö: "match", Ä1: "none" }],
  [/😀/u, { "\ud83d": "partial", "\ud83e": "none" }],
  [/\c|\8\01/, { "\\": "partial", 8: "partial", c: "none" }],
  [/[ab]{1000000000}b/, { aa: "partial", c: "none" }],
  [/(?=.*\d)\w{3}/, { ab: "partial", ab1: "match", "a-": "none" }],
  [/(?<quote>["'])a\k<quote>/, { '"a': "partial", '"a"': "match", a: "none" }],
  [new RegExp("[\\q{abc|xy}--\\q{xy}]d", "v"), { ab: "partial", abc: "partial", abcd: "match", x: "none" }],
  [new RegExp("\\p{RGI_Emoji}!", "v"), { "🇫": "partial", "🇫🇮": "partial", "🇫🇮!": "match", a: "none" }],
])("%s", (regexp, answers) => {
  const check = partial(regexp);
  expect(Object.fromEntries(Object.keys(answers).map((text) => [text, check(text)]))).toEqual(answers);
});

test("a long text does not fill the stack", () => {
  expect(partial(/(?:\w+ )*;/)("word ".repeat(5000))).toBe("partial");
});

test("names a wrong argument", () => {
  expect(() => partial("a")).toThrow("partial takes a RegExp, but got string");
  expect(() => partial(/a/)(1)).toThrow("takes a string, but got number");
});

/** Every text of up to five characters. The alphabet has a member of each class that the atoms can make. */
const TEXTS = [""];
for (const text of TEXTS) if (text.length < 5) TEXTS.push(...[..."ab \n"].map((character) => text + character));

const ATOMS = ["a", "b", " ", "\\n", ".", "[^a]", "\\w", "\\W", "[]"];
const ASSERTIONS = ["^", "$", "\\b", "\\B"];

/** A source, and how many characters finish any match of it that has begun. */
function patterns(depth, isHopeful) {
  const leaves = [
    ...ATOMS.map((source) => ({ source, needs: 1 })),
    ...[...ASSERTIONS, ...(isHopeful ? ["\\1"] : [])].map((source) => ({ source, needs: 0 })),
  ];
  if (depth === 0) return fc.constantFrom(...leaves);
  const part = patterns(depth - 1, isHopeful);
  const pair = fc.tuple(part, part);
  const counts = fc.constantFrom(["?", 1], ["*", 2], ["+?", 2], ["{2}", 2], ["{1,2}", 2]);
  const heads = fc.constantFrom(...(isHopeful ? ["", "?=", "?!", "?<=", "?<!"] : [""]));
  return fc.oneof(
    part,
    pair.map(([a, b]) => ({ source: a.source + b.source, needs: a.needs + b.needs })),
    pair.map(([a, b]) => ({ source: `(?:${a.source}|${b.source})`, needs: Math.max(a.needs, b.needs) })),
    fc
      .tuple(part, counts)
      .map(([a, [count, times]]) => ({ source: `(?:${a.source})${count}`, needs: a.needs * times })),
    fc.tuple(part, heads).map(([a, head]) => ({ source: `(${head}${a.source})`, needs: a.needs })),
  );
}

test.each([
  ["is exact without lookarounds and back-references", false],
  ["is at worst too hopeful with them", true],
])("by brute force, %s", (_, isHopeful) => {
  const flagSets = fc.constantFrom("", "m", "s", "i", "ms", "u");
  const property = fc.property(patterns(3, isHopeful), flagSets, ({ source, needs }, flags) => {
    const regexp = new RegExp(isHopeful ? `${source}()` : source, flags);
    const whole = new RegExp(`(?<![^])(?:${regexp.source})(?![^])`, flags);
    const matches = TEXTS.filter((text) => whole.test(text));
    const check = partial(regexp);
    for (const text of TEXTS.filter(({ length }) => length <= 2)) {
      let allowed = ["none"];
      if (matches.includes(text)) allowed = ["match"];
      else if (matches.some((match) => match.startsWith(text))) allowed = ["partial"];
      else if (isHopeful || text.length + needs > 5) allowed.push("partial");
      if (!allowed.includes(check(text))) throw new Error(`${regexp} on ${JSON.stringify(text)}: ${check(text)}`);
    }
  });
  expect(fc.check(property, SETTINGS).errorInstance).toBeNull();
});
