const { createSecretKey } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { Record, Tuple } = require("@demerara/helpers/js/record-tuple");
const { Temporal } = require("@demerara/helpers/js/temporal");
const { default: storage, StorageArea } = require("@demerara/helpers/std/kv-storage");
const { createProject } = require("../../../../test/support/project.js");
const contract = require("./storage-contract.js");

let root;
beforeEach(() => (root = process.env.DEMERARA_STORAGE_DIR = createProject().path("storage")));

const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((name) => path.join(folder, name))
    .filter((file) => fs.statSync(file).isFile());

test.each(Object.keys(contract))("%s", async (name) => {
  const pairs = await contract[name]({ area: new StorageArea(name), name, StorageArea, Record, Tuple, Temporal });
  for (const [actual, expected] of pairs) expect(actual).toEqual(expected);
});

test("no area name or key leaves the storage folder", async () => {
  for (const name of ["", "..", "../../x", "/", "n".repeat(999)]) await new StorageArea(name).set(`../../${name}`, 1);
  const files = filesIn(path.dirname(root)).map((file) => path.relative(root, file));
  expect(files).toEqual(Array(5).fill(expect.stringMatching(/^\w*-[\da-f]{32}.[\da-f]{64}\.kv$/)));
});

test("reading creates nothing", async () => {
  await Promise.all([storage.get("a"), storage.delete("a"), storage.keys().next(), storage.clear()]);
  expect(fs.existsSync(root)).toBe(false);
});

test.each([
  ["a Blob", new Blob(["text"])],
  ["a URL", new URL("file:///a")],
  ["a KeyObject", createSecretKey("secret")],
  ["shared memory", new SharedArrayBuffer(1)],
])("refuses %s, which a file cannot hold", async (_, value) => {
  await expect(storage.set("a", [value])).rejects.toMatchObject({ name: "DataCloneError" });
});

test("a refusal names the place and the cause", async () => {
  const tasks = [{ "due date": Temporal.PlainDate.from("2027-01-02") }];
  await expect(storage.set("a", { tasks })).rejects.toThrow('value.tasks[0]["due date"]: this Temporal.PlainDate');
  await expect(storage.set("a", [{ [Symbol("id")]: 1 }])).rejects.toThrow("would lose the property Symbol(id)");
});

test("stores the values of another realm", async () => {
  await storage.set("a", vm.runInNewContext("[new Date(1), new Map([[1, { a: /b/ }]]), Uint8Array.of(1)]"));
  expect(await storage.get("a")).toStrictEqual([new Date(1), new Map([[1, { a: /b/ }]]), Uint8Array.of(1)]);
});

describe("a file that another process has open", () => {
  afterEach(() => jest.restoreAllMocks());
  const fail = (method, code) =>
    jest.spyOn(process.getBuiltinModule("fs/promises"), method).mockRejectedValueOnce({ code });

  test.each([
    ["rename", "EPERM", () => storage.set("a", "new"), "new"],
    ["unlink", "EBUSY", () => storage.delete("a"), undefined],
    ["readFile", "EPERM", () => storage.get("a"), "old"],
  ])("is tried again when %s fails with %s", async (method, code, operation, expected) => {
    await storage.set("a", "old");
    const spy = fail(method, code).mockRejectedValueOnce({ code });
    await operation();
    expect(spy).toHaveBeenCalledTimes(3);
    expect(await storage.get("a")).toBe(expected);
  });

  test("is an error in the end, which leaves the old value and no other file", async () => {
    await storage.set("a", "old");
    jest.spyOn(process.getBuiltinModule("timers/promises"), "setTimeout").mockResolvedValue();
    fail("rename", "EPERM").mockRejectedValue({ code: "EPERM" });
    await expect(storage.set("a", "new")).rejects.toEqual({ code: "EPERM" });
    expect([await storage.get("a"), filesIn(root).length]).toEqual(["old", 1]);
  });
});

test("stores a Buffer's own bytes, and nothing else of its pool", async () => {
  const buffer = Buffer.from("kept, and a password").subarray(0, 4);
  await Promise.all([storage.set("alone", buffer), storage.set("nested", { buffer, again: new Set([buffer]) })]);
  for (const file of filesIn(root)) expect(fs.readFileSync(file, "latin1")).not.toContain("password");

  const [alone, nested] = await Promise.all([storage.get("alone"), storage.get("nested")]);
  expect([alone, nested.buffer].map((bytes) => Buffer.from(bytes).toString())).toEqual(["kept", "kept"]);
  expect(nested.again.has(nested.buffer)).toBe(true);
});

test.each([
  ["emptied", () => "", "damaged"],
  ["cut short", (text) => text.slice(0, -2), "damaged"],
  ["changed in its value", (text) => text.replace("second", "secind"), "damaged"],
  ["changed in its key", (text) => text.replace('"b"', '"c"'), "damaged"],
  ["of a later format", (text) => text.replace("kv 1", "kv 2"), "this release cannot read"],
])("a file that is %s is an error that names it, and the other keys open", async (_, change, message) => {
  await storage.set("b", "second");
  const [file] = filesIn(root);
  await Promise.all([storage.set("a", "first"), storage.set("c", "third")]);
  fs.writeFileSync(file, change(fs.readFileSync(file, "latin1")), "latin1");

  await expect(storage.get("b")).rejects.toThrow(file);
  await expect(storage.get("b")).rejects.toThrow(message);
  const values = [];
  const readAll = async () => {
    for await (const value of storage.values()) values.push(value);
  };
  await expect(readAll()).rejects.toThrow(file);
  expect(values).toEqual(["first", "third"]);

  await storage.set("b", "mended");
  expect(await storage.get("b")).toBe("mended");
});

test("removes an old temporary file, but not one that may be in use", async () => {
  await new StorageArea("swept").set("a", 1);
  const folder = path.dirname(filesIn(root)[0]);
  const [old, recent] = [crypto.randomUUID(), crypto.randomUUID()].map((name) => path.join(folder, `${name}.tmp`));
  for (const file of [old, recent]) fs.writeFileSync(file, "");
  fs.utimesSync(old, 0, 0);

  const script = `new (require("@demerara/helpers/std/kv-storage").StorageArea)("swept").set("b", 2)`;
  createProject().node(["-e", script]);
  expect([old, recent].map(fs.existsSync)).toEqual([false, true]);
});

// The sample stands for users' data. Never write it again: add a new sample beside it for a new format.
test("opens the sample of format 1", async () => {
  process.env.DEMERARA_STORAGE_DIR = path.join(__dirname, "fixtures/storage-format-1");
  const area = new StorageArea("Sample area");
  const entries = [];
  for await (const entry of area) entries.push(entry);
  expect(entries.map(([, value]) => value)).toEqual([
    2n ** 70n,
    { at: new Date(0), tags: new Set(["a"]), bytes: Uint8Array.of(1, 2) },
    "héllo 😀",
    [null, NaN],
    Record({ at: Tuple(1, 2) }),
  ]);
  const keys = [Infinity, new Date(1000), "../Text", Uint8Array.of(255), ["list", 1.5]];
  expect(await Promise.all(keys.map((key) => area.get(key)))).toEqual(entries.map(([, value]) => value));
});

test("opens what commit 2717068 wrote", async () => {
  process.env.DEMERARA_STORAGE_DIR = path.join(__dirname, "fixtures/storage-2717068");
  const stored = {};
  const area = new StorageArea("default");
  for await (const key of area.keys()) stored[key] = await area.get(key).catch((refusal) => refusal);
  const { ring, list, error, grid, ...rest } = stored;
  expect(ring.self).toBe(ring);
  let length = 0;
  for (let link = list; link; link = link.next) length++;
  expect(length).toBe(600);
  // Node 20 wrote it. Later engines expect an error's cause in another place, and that commit cannot read it there either.
  if (process.version.startsWith("v20.")) {
    expect([error instanceof RangeError, error.message, error.cause]).toEqual([true, "outer", "inner"]);
  } else {
    expect(error.message).toContain("cannot be read by this version of Node");
  }
  expect(grid.get(Tuple(0, 1))).toBe(Record({ tile: "wall" }));
  expect(rest).toStrictEqual({
    marked: { "demerara/immutables": 2, value: 1 },
    null: null,
    odd: [/a/gu, Object(1n), Object.assign([], { 1: 1 })],
  });
});
