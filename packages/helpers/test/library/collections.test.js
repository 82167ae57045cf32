const vm = require("node:vm");
const { assign } = require("@demerara/helpers/js/collections");

test("is Object.assign for objects", () => {
  const hidden = Object.defineProperty({ [Symbol.iterator]: 1 }, "hidden", { value: 1 });
  const sources = [null, "ab", hidden, Object.create({ inherited: 1 }), undefined, { 0: "z" }];
  expect(assign({ kept: 1 }, ...sources)).toStrictEqual(Object.assign({ kept: 1 }, ...sources));
  expect(() => assign(null)).toThrow(TypeError);
  expect(() => assign(Object.freeze({}), { a: 1 })).toThrow(TypeError);
});

test("calls the target's setters", () => {
  const set = jest.fn();
  assign(Object.defineProperty({}, "a", { set }), { a: 1 });
  expect(set).toHaveBeenCalledWith(1);
});

test("copies between maps of any realm and objects", () => {
  const foreign = vm.runInNewContext("new Map([[1, 'one']])");
  const target = new Map([["a", 0]]);
  expect(assign(target, foreign, { a: 2 })).toBe(target);
  expect([...target].flat()).toEqual(["a", 2, 1, "one"]);
  expect(assign({}, foreign)).toEqual({ 1: "one" });
});

test.each([
  ["an object", JSON.parse('{"__proto__":{"admin":true}}')],
  ["a map", new Map([["__proto__", { admin: true }]])],
  ["a key that converts to it", new Map([[["__proto__"], { admin: true }]])],
])("__proto__ from %s is an own key", (_, source) => {
  const target = assign({}, source);
  expect(Object.getPrototypeOf(target)).toBe(Object.prototype);
  expect(Object.entries(target)).toEqual([["__proto__", { admin: true }]]);
});
