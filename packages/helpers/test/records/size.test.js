const { inspect } = require("node:util");
const { Record, Tuple, record, tuple } = require("@demerara/helpers/records");

// Values are compared with `===` here, as a failure would otherwise print them.

describe("a tuple of a million items", () => {
  const count = 1_000_000;
  const items = Array.from({ length: count }, (_, index) => index);
  const big = Tuple.from(items);

  test("goes through spread and the methods", () => {
    const same = [tuple([...big]), big.slice(), Tuple().concat(big), Tuple(big).flat(), big.unshifted(0).shifted()];
    expect(same.map((value) => value === big)).toEqual(same.map(() => true));
    expect(big.pushed(-1).popped() === big).toBe(true);
    expect([big.length, big.at(-1), big.with(-1, "last").at(-1)]).toEqual([count, count - 1, "last"]);
  });

  test("prints as an array does", () => {
    expect([String(big) === String(items), JSON.stringify(big) === JSON.stringify(items)]).toEqual([true, true]);
    expect(inspect(big)).toBe(`#${inspect(items)}`);
  });
});

test("a tuple of each small length has just its own items", () => {
  for (let length = 0; length < 300; length++) {
    const items = Array.from({ length }, (_, index) => `item ${index}`);
    expect(Object.entries(tuple(items))).toEqual(Object.entries(items));
  }
});

test("a record of 50,000 keys does not depend on their order", () => {
  const entries = Array.from({ length: 50_000 }, (_, index) => [`key${index}`, index]);
  const wide = Record.fromEntries(entries);
  expect(wide === Record.fromEntries(entries.reverse())).toBe(true);
  expect(Object.keys(wide).slice(0, 3)).toEqual(["key0", "key1", "key10"]);
});

describe("nesting 10,000 deep", () => {
  const nest = (wrap, innermost = 7) => Array.from({ length: 10_000 }).reduce(wrap, innermost);
  const inRecord = (inner) => record({ inner });
  const inTuple = (inner) => tuple([inner]);

  test.each([inRecord, inTuple])("is built and compared with no stack: %p", (wrap) => {
    expect([nest(wrap) === nest(wrap), nest(wrap) === nest(wrap, 8)]).toEqual([true, false]);
  });

  test("has a text", () => {
    const deep = nest(inTuple);
    expect(deep.flat(Infinity)).toBe(Tuple(7));
    expect([String(deep), deep.join(), deep.toLocaleString()]).toEqual(["7", "7", "7"]);
    expect(String(nest(inRecord))).toBe("[object Record]");
  });

  test("is logged to the usual depth, or until the stack ends", () => {
    expect(inspect(nest(inRecord))).toBe("#{ inner: #{ inner: #{ inner: [Record] } } }");
    expect(inspect(nest(inTuple), { depth: null })).toContain("Inspection interrupted prematurely");
  });

  test("gives the JSON, or the error, of plain objects as deep", () => {
    const outcome = (value) => {
      try {
        return JSON.stringify(value);
      } catch (error) {
        return `${error.name}: ${error.message}`;
      }
    };
    expect(outcome(nest(inRecord))).toBe(outcome(nest((inner) => ({ inner }))));
  });
});
