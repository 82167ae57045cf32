const { Record, Tuple } = require("@demerara/helpers/js/record-tuple");
const { safeEval } = require("@demerara/helpers/std/eval");
const RUNAWAYS = require("./eval-runaways.js");

const run = (source, options) => safeEval(source, { timeout: 100_000, ...options });

test("gives the completion value, and waits for a promise", async () => {
  expect(await run("let b = a + 1; if (b) b * 2;", { globals: { a: 1 } })).toBe(4);
  expect(await run("(async () => [await 1])()")).toEqual([1]);
  expect(await run("'\0\ud800'")).toBe("\0\ud800");
  await expect(run("new Promise(() => {})")).rejects.toThrow("can never settle");
});

test("copies values in and out", async () => {
  const value = {
    primitives: [undefined, null, true, 0, -0, NaN, -Infinity, 2n ** 70n, "é\0\ud800"],
    objects: [new Date(5), /a/gi, new Map([[{}, new Set([1])]]), new Array(2), new TypeError("a")],
    bytes: [Float64Array.of(0.5, 2).subarray(1), Uint8Array.of(0, 255).buffer],
  };
  value.self = value;
  const copy = await run("value.seen = true; value", { globals: { value } });
  expect(copy.self).toBe(copy);
  expect(value.seen).toBeUndefined();
  expect(copy).toEqual(Object.assign(value, { seen: true }));
  expect(await run("at.map((n) => n + 1)", { globals: Record({ at: Tuple(1, 2) }) })).toEqual([2, 3]);
});

test("a script sees no host, and nothing of an earlier script", async () => {
  await run("globalThis.left = Object.prototype.left = 1");
  const names = ["left", "({}).left", "process", "require", "fetch", "console", "setTimeout", "std", "codec"];
  expect(await run(`[${names.map((name) => `typeof ${name}`)}]`)).toEqual(names.map(() => "undefined"));
  expect(await run('a.constructor.constructor("return typeof process")()', { globals: { a: {} } })).toBe("undefined");
  await expect(run('import("fs")')).rejects.toThrow("import()");
});

test("a __proto__ key stays a key", async () => {
  const copy = await run(`JSON.parse('{ "__proto__": { "admin": true } }')`);
  expect([Object.keys(copy), copy.admin]).toEqual([["__proto__"], undefined]);
});

test("rejects with a copy of what the script throws", async () => {
  await expect(run("1 +")).rejects.toThrow(SyntaxError);
  await expect(run("throw 7")).rejects.toBe(7);
  const source = 'Promise.reject(Object.assign(new Error("a"), { name: "Mine", code: 1 }))';
  await expect(run(source)).rejects.toMatchObject({ name: "Mine", message: "a", code: 1 });
});

test.each([
  ["[() => {}]", {}, "the script's value: a function"],
  ["new WeakMap()", {}, "WeakMap"],
  ["1", { globals: { a: 1, log: { run() {} } } }, "globals.log: a function"],
])("refuses to copy, in %s with %j", async (source, options, cause) => {
  const message = expect.stringContaining(cause);
  await expect(run(source, options)).rejects.toMatchObject({ name: "DataCloneError", message });
});

test.each([
  [1, {}, "takes a string"],
  ["1", null, "options must be"],
  ["1", { timeout: NaN }, "timeout must be"],
  ["1", { memory: "1" }, "memory must be"],
  ["1", { globals: new Map() }, "globals must be"],
  ["1", { timeOut: 1 }, 'no option "timeOut"'],
])("names what is wrong with %j and %j", (source, options, cause) =>
  expect(safeEval(source, options)).rejects.toThrow(cause),
);

test.each(RUNAWAYS)("%s rejects, and the next call works", async (_, source, options, message) => {
  const error = await safeEval(source, options).catch((error) => error);
  expect([error instanceof RangeError, error.message]).toEqual([true, expect.stringMatching(message)]);
  expect(await run("1 + 1")).toBe(2);
});

test.each([2 ** 21, 2 ** 26])("a limit of %d bytes allows most of that, and no more", async (memory) => {
  expect(await run(`new ArrayBuffer(${memory * 0.75}).byteLength`, { memory })).toBe(memory * 0.75);
  await expect(run(`new ArrayBuffer(${memory * 1.25}).byteLength`, { memory })).rejects.toThrow("more memory");
});

test("calls at once do not disturb each other", async () => {
  const endless = safeEval("for (;;);", { timeout: 100 }).catch((error) => error.name);
  const numbers = [1, 2, 3, 4, 5, 6];
  expect(await Promise.all([endless, ...numbers.map((n) => run(`${n}`))])).toEqual(["RangeError", ...numbers]);
});
