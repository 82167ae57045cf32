const fc = require("fast-check");
const { parseJsonFile } = require("@demerara/helpers/data/reading");

const parse = (text) => parseJsonFile(text, "data.json");

test.each([
  [" \n", "line 1, column 1: the file is empty"],
  ["[1,\r\n2,\r\n]", "line 2, column 2: a trailing comma is not allowed"],
  ['{"a":1}\n// end', "line 2, column 1: a comment is not allowed"],
  ["{'a':1}", "line 1, column 2: expected a key in double quotes but found `'`"],
  ['{"a" 1}', 'line 1, column 6: expected ":" but found `1`'],
  ['{"a":}', "line 1, column 6: expected a value but found `}`"],
  ["[1 2]", 'line 1, column 4: expected "," or "]" but found `2`'],
  ["[NaN]", "line 1, column 2: expected a value but found `NaN`"],
  ["[01]", "line 1, column 2: expected a value but found `01`"],
  ["[\u00a01]", "line 1, column 2: expected a value but found U+00A0"],
  ['"C:\\Users"', "line 1, column 4: a backslash starts no escape"],
  ['"a\nb"', 'line 1, column 3: a string holds an unescaped "\\n"'],
  ['["a', "line 1, column 2: a string is not closed"],
  ["[[", "line 1, column 3: expected a value but found the end of the file"],
  ["{}\n{}", "line 2, column 1: expected the end of the file but found `{`"],
])("%j is refused at %s", (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test("a fault is found under any depth of nesting", () => {
  expect(() => parse(`${"[".repeat(200_000)}?`)).toThrow("line 1, column 200001");
});

test("whatever JSON.parse refuses has a line and a column", () => {
  const damage = fc.constantFrom(...'{}[]",:\\/ \n0-e.tx', "");
  const property = fc.property(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(2), damage, (json, place, cut, added) => {
    const at = place % json.length;
    const text = json.slice(0, at) + added + json.slice(at + cut);
    fc.pre(!isJson(text));
    expect(() => parse(text)).toThrow(/^it is not valid JSON at line \d+, column \d+: /);
  });
  fc.assert(property, { seed: 4, numRuns: process.env.DEMERARA_LONG ? 200_000 : 2000 });
});

function isJson(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
