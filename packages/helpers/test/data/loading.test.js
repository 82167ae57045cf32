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
