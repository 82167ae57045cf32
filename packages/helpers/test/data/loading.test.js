const { pathToFileURL } = require("node:url");
const { createProject } = require("../../../../test/support/project.js");

const helpers = () => require("@demerara/helpers/data");

test("a path and a URL of one file give one instance, in every copy of the helpers", () => {
  const file = createProject({ "list.json": "[]" }).path("list.json");
  const first = helpers().loadModule(file, "json");
  jest.resetModules();
  expect(helpers().loadModule(pathToFileURL(file), "json")).toBe(first);
});

test("an edit shows only once the helpers are loaded again", () => {
  const project = createProject({ "count.json": "1" });
  const count = () => helpers().loadModule(project.path("count.json"), "json").default;
  expect(count()).toBe(1);
  project.write("count.json", "2");
  expect(count()).toBe(1);
  jest.resetModules();
  expect(count()).toBe(2);
});

test("a missing file has the code that Node gives it", () => {
  const file = createProject().path("absent.json");
  expect(() => helpers().loadModule(file, "json")).toThrow(
    expect.objectContaining({ code: "ERR_MODULE_NOT_FOUND", message: expect.stringContaining(file) }),
  );
});

test("import() takes a data: URL", async () => {
  const load = () => helpers().importData("data:application/json,[1]", { with: { type: "json" } }, {});
  const namespace = await load();
  expect(namespace).toEqual({ default: [1] });
  expect(await load()).toBe(namespace);
});

test.each([
  ["a network address on Node", "https://example.invalid/a.json", { type: "json" }],
  ["an unknown type that is kept", "./a.wasm", { type: "webassembly" }],
  ["an unknown key that is kept", "./a.json", { type: "json", lazy: "yes" }],
])("import() leaves %s to the host, in the standard spelling", async (_, specifier, attributes) => {
  const importer = { import: async (...parameters) => parameters, keepsUnknown: true };
  const parameters = await helpers().importData(specifier, { assert: attributes }, importer);
  expect(parameters).toEqual([specifier, { with: attributes }]);
});

describe("a test's stubs of fs", () => {
  const fs = require("node:fs");
  afterEach(() => jest.restoreAllMocks());

  test.each([
    ["readFileSync", '{ "name": "stub" }'],
    ["readSync", 0],
    ["statSync", { isFile: () => false }],
    ["existsSync", false],
    ["realpathSync", "/elsewhere"],
  ])("%s changes neither the content nor the instance", (name, result) => {
    const file = createProject({ "package.json": '{ "name": "p" }', "a.json": '["real"]' }).path("a.json");
    const before = helpers().loadModule(file, "json");
    jest.resetModules();
    const { loadModule } = helpers();
    const stub = jest.spyOn(fs, name).mockReturnValue(result);
    const after = loadModule(file, "json");
    const calls = stub.mock.calls.length;
    stub.mockRestore();
    expect({ value: after.default, calls }).toEqual({ value: ["real"], calls: 0 });
    expect(after).toBe(before);
  });

  test("one that leaves no way to read is named", () => {
    const file = createProject({ "a.json": "1" }).path("a.json");
    const { loadModule } = helpers();
    const loadUnderStub = () => {
      const stub = jest.spyOn(fs, "openSync").mockReturnValue(undefined);
      try {
        loadModule(file, "json");
      } finally {
        stub.mockRestore();
      }
    };
    expect(loadUnderStub).toThrow(/a\.json.*while a test replaces fs\.openSync/);
  });
});
