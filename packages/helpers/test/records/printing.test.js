const assert = require("node:assert/strict");
const { inspect, stripVTControlCharacters } = require("node:util");
const { Record, Tuple } = require("@demerara/helpers/records");

const order = (count) => Record({ id: "a1", lines: Tuple(Record({ count }), Tuple()) });

function failureOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return stripVTControlCharacters(error.message);
  }
  throw new Error("The assertion passed.");
}

test("text and JSON", () => {
  expect([String(Record({ toString: 1 })), `${Tuple(1, Tuple(2, null))}`]).toEqual(["[object Record]", "1,2,"]);
  expect(JSON.stringify(order(2))).toBe('{"id":"a1","lines":[{"count":2},[]]}');
  expect(Object.prototype.toString.call(Tuple())).toBe("[object Tuple]");
});

test("console.log shows the syntax, to the depth that is asked for", () => {
  expect(inspect(order(2))).toBe("#{ id: 'a1', lines: #[ #{ count: 2 }, #[] ] }");
  expect(inspect([order(2)])).toBe("[ #{ id: 'a1', lines: #[ [Record], [Tuple] ] } ]");
  expect(inspect(Tuple(Tuple(Tuple(Tuple(1)))), { depth: null })).toBe("#[ #[ #[ #[ 1 ] ] ] ]");
  expect(inspect(Tuple(1, 2, 3), { maxArrayLength: 1 })).toBe("#[ 1, ... 2 more items ]");
  expect(inspect([Record({ a: 1 })], { compact: false })).toBe("[\n  #{\n    a: 1\n  }\n]");
});

test.each([
  [Record({ a: 1 }), Record({ a: 2 })],
  [Record({ a: 1 }), Record({ b: 1 })],
  [Tuple(1), Tuple(2)],
  [Tuple(), Tuple(undefined)],
  [Tuple(1), Record({ 0: 1 })],
  [Tuple(), Record({})],
  [Tuple(1), [1]],
  [Record({ a: 1 }), { a: 1 }],
  [order(1), order(2)],
])("Jest and node:assert tell %p from %p", (one, other) => {
  expect(one).not.toEqual(other);
  expect([other]).not.toStrictEqual([one]);
  expect(() => assert.deepEqual(one, other)).toThrow(assert.AssertionError);
});

test.each(["toBe", "toEqual", "toStrictEqual"])("%s shows the line that differs", (matcher) => {
  const message = failureOf(() => expect(order(1))[matcher](order(2)));
  expect(message).toMatch(/"lines": Array \[\n.*\n- +"count": 2,\n\+ +"count": 1,/);
  expect(failureOf(() => expect(Tuple(1, 2))[matcher](Tuple(1, 3)))).toMatch(/ 1,\n- +3,\n\+ +2,/);
});

test("Jest's other matchers see inside", () => {
  expect(order(1)).toMatchObject({ id: "a1" });
  expect(order(1)).toHaveProperty("lines.0.count", 1);
  expect(order(1).lines).toHaveLength(2);
  expect(order(1).lines).toContain(Tuple());
});
