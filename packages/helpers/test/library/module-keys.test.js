const { inspect } = require("node:util");
const { createKeys } = require("@demerara/helpers/js/module-keys");

const [sender, recipient, carrier] = [createKeys(), createKeys(), createKeys()];
const only = (keys) => (key) => key === keys.publicKey && key();
const anyone = () => true;

test("a box opens only for its recipient, who can tell its sender", () => {
  const box = sender.box("hello", only(recipient));
  expect(recipient.unbox(box, only(sender), "refused")).toBe("hello");
  expect(carrier.unbox(box, anyone, "refused")).toBe("refused");
  expect(sender.unbox(box, anyone)).toBeUndefined();
  expect(recipient.unbox(carrier.box("forged", anyone), only(sender), "refused")).toBe("refused");
});

test("a box shows nothing, and no look-alike opens", () => {
  const box = sender.box("hello", anyone);
  expect([`${box}`, JSON.stringify(box), Reflect.ownKeys(box), Object.isFrozen(box)]).toEqual([
    "[Box]",
    "{}",
    [],
    true,
  ]);
  expect(inspect(box, { showHidden: true })).not.toContain("hello");
  for (const other of [{ ...box }, Object.create(box), new Proxy(box, {}), null, "hello"]) {
    expect(recipient.unbox(other, anyone, "refused")).toBe("refused");
  }
});

test("only the key of the innermost question is true, and none after a predicate throws", () => {
  const states = [];
  const note = () => states.push([sender, recipient, carrier].filter((keys) => keys.publicKey())) > 0;
  const inner = sender.box(1, note);
  const outer = sender.box(2, () => carrier.unbox(inner, anyone) === 1 && note());
  expect(recipient.unbox(outer, note)).toBe(2);
  expect(() => recipient.unbox(outer, () => JSON.parse(""))).toThrow(SyntaxError);
  note();
  expect(states).toEqual([[carrier], [recipient], [sender], [carrier], [recipient], []]);
});

test("a predicate gets the key alone, and only `true` accepts", () => {
  const ifFrom = jest.fn(async () => false);
  expect(recipient.unbox(sender.box(1, anyone), ifFrom, "refused")).toBe("refused");
  expect([ifFrom.mock.calls, ifFrom.mock.contexts]).toEqual([[[sender.publicKey]], [undefined]]);
});

test("a missing predicate is an error", () => {
  expect(() => sender.box(1)).toThrow("as mayOpen, but got undefined");
  expect(() => sender.unbox(sender.box(1, anyone), true)).toThrow("as ifFrom, but got boolean");
});
