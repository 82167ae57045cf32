const { isDeepStrictEqual } = require("node:util");
const { Temporal } = require("@demerara/helpers/js/temporal");
const { revealTemporal, temporalEquality } = require("@demerara/helpers/testing");
const { PAIRS, WRAPPERS } = require("./temporal-samples.js");

expect.addEqualityTesters([temporalEquality]);

test.each(PAIRS)("%s: %s is not %s, at any depth", (type, ...texts) => {
  for (const wrap of WRAPPERS) {
    const [one, other, same] = [...texts, texts[0]].map((text) => wrap(Temporal[type].from(text)));
    expect(one).toStrictEqual(same);
    expect(one).not.toEqual(other);
    expect(isDeepStrictEqual(revealTemporal(one), revealTemporal(same))).toBe(true);
    expect(isDeepStrictEqual(revealTemporal(one), revealTemporal(other))).toBe(false);
  }
});

test("other matchers work, and a failure shows both dates", () => {
  const [first, second] = ["2027-01-01", "2027-01-02"].map((text) => Temporal.PlainDate.from(text));
  expect({ first }).toEqual({ first: expect.any(Temporal.PlainDate) });
  expect({ first }).not.toMatchObject({ first: second });
  expect([first]).not.toContainEqual(second);
  expect(first).not.toEqual("2027-01-01");
  expect(() => expect(first).toEqual(second)).toThrow(/2027-01-02[^]*2027-01-01/);
});

test("revealTemporal keeps all else: classes, holes, dates, errors and cycles", () => {
  const value = {
    instance: new (class Point {
      x = 1;
    })(),
    holes: Array(2),
    date: new Date(0),
    error: new TypeError("a"),
  };
  value.self = value;
  expect(isDeepStrictEqual(revealTemporal(value), value)).toBe(true);
});
