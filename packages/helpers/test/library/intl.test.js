const native = Intl.supportedValuesOf;
delete Intl.supportedValuesOf;
const { supportedValuesOf } = require("@demerara/helpers/js/intl");

// Engines and their data differ in a few values, so the polyfill must find nearly all that this engine lists.
test.each([
  ["calendar", "hebrew"],
  ["collation", "phonebk"],
  ["currency", "EUR"],
  ["numberingSystem", "thai"],
  ["timeZone", "Europe/Lisbon"],
  ["unit", "liter"],
])("the polyfill finds each %s, sorted and once", (key, sample) => {
  const values = supportedValuesOf(key);
  expect(values).toContain(sample);
  expect(values).toEqual([...new Set(values)].sort());
  const found = native(key).filter((value) => values.includes(value));
  expect(found.length / native(key).length).toBeGreaterThan(0.9);
});

test("the polyfill refuses another key", () => expect(() => supportedValuesOf("toString")).toThrow(RangeError));
