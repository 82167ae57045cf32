const { setImmediate: tick } = require("node:timers/promises");
const { Snapshot, Variable } = require("@demerara/helpers/std/async-context");

test("concurrent runs keep their own values across await and timers", async () => {
  const variable = new Variable({ name: "request", defaultValue: "none" });
  const work = async () => {
    await tick();
    return new Promise((resolve) => setTimeout(() => resolve(variable.get())));
  };
  expect(await Promise.all([variable.run(1, work), variable.run(2, work), work()])).toEqual([1, 2, "none"]);
  expect(variable.name).toBe("request");
});

test("a run passes arguments, can hide the default, and ends when it throws", () => {
  const variable = new Variable({ defaultValue: 1 });
  expect(variable.run(undefined, (a, b) => [variable.get(), a, b], "a", "b")).toEqual([undefined, "a", "b"]);
  expect(() => variable.run(2, JSON.parse, "{")).toThrow(SyntaxError);
  expect(variable.get()).toBe(1);
});

test("a snapshot restores every variable, also those that were unset", () => {
  const [a, b] = [new Variable(), new Variable()];
  const read = () => [a.get(), b.get()];
  const [empty, withA] = [new Snapshot(), a.run(1, () => new Snapshot())];
  expect(b.run(2, () => [withA.run(read), empty.run(read), read()])).toEqual([
    [1, undefined],
    [undefined, undefined],
    [undefined, 2],
  ]);
});

test("wrap keeps this, the arguments and the length", () => {
  const variable = new Variable();
  function report(argument) {
    return [this, argument, variable.get()];
  }
  const wrapped = variable.run(1, () => Snapshot.wrap(report));
  expect(wrapped.call(Math, "a")).toEqual([Math, "a", 1]);
  expect([wrapped.name, wrapped.length]).toEqual(["wrapped report", 1]);
  expect(() => Snapshot.wrap()).toThrow("takes a function");
});

test("a snapshot from another copy of the package restores this copy's variables", () => {
  jest.resetModules();
  const other = require("@demerara/helpers/std/async-context");
  const variable = new Variable();
  expect(other.Snapshot).not.toBe(Snapshot);
  expect(variable.run(1, () => new other.Snapshot()).run(() => variable.get())).toBe(1);
});
