const { cooked, reverse } = require("@demerara/helpers/js/string");
const fc = require("fast-check");

const GRAPHEMES = ["a", "o\u0308", "\r\n", "🇫🇮", "👍🏽", "👩‍👩‍👧", "1️⃣"];

test("cooked gives what the untagged template gives", () => {
  const value = { toString: () => "string", valueOf: () => "value" };
  expect(cooked`\t${value}\u{41}${null}`).toBe(`\t${value}\u{41}${null}`);
});

test("cooked refuses an invalid escape and a plain call", () => {
  expect(() => cooked`${1}\unknown`).toThrow("piece 2 of the template has an invalid escape");
  expect(() => cooked("text")).toThrow(TypeError);
});

test("reverse keeps graphemes whole in a text of any length", () => {
  const lists = fc.array(fc.constantFrom(...GRAPHEMES, "\u1100\u1161", `z${"\u0301".repeat(600)}`), {
    maxLength: 300,
    size: "max",
  });
  const property = fc.property(lists, (list) => reverse(list.join("")) === list.toReversed().join(""));
  fc.assert(property, { seed: 6, examples: [[[]], [["a", ...Array(200).fill("🇫🇮")]]] });
});

test("reverse works without Intl.Segmenter", () => {
  const { Segmenter } = Intl;
  delete Intl.Segmenter;
  try {
    expect(reverse(GRAPHEMES.join(""))).toBe(GRAPHEMES.toReversed().join(""));
  } finally {
    Intl.Segmenter = Segmenter;
  }
});

test("reverse refuses what is not a string", () => expect(() => reverse(["a"])).toThrow("got Array"));
