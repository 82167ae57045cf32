const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { bundlers, resultOf, withUnplugin } = require("./support/bundlers.js");
const { fixtureProject, twinPackages } = require("./support/fixtures.js");

const PACKAGES = {
  ...twinPackages("node_modules"),
  "node_modules/outside/package.json": '{ "name": "outside" }',
  "node_modules/outside/data.json": '"from outside"',
  "node_modules/inside/package.json": '{ "name": "inside", "exports": { "./data": "./lib/data.json" } }',
  "node_modules/inside/lib/data.json": '"from inside"',
};

describe.each(bundlers)("a bundle by $name", (bundler) => {
  const project = fixtureProject("mixed", PACKAGES);
  let bundle, result;
  beforeAll(() => {
    const options = '{ types: { csv: (source) => source.split(",") } }';
    // Babel cannot know a bundler's externals, but it leaves alone a package that is not there when it compiles.
    const isResolvedByHost = withUnplugin.includes(bundler);
    if (!isResolvedByHost) project.write("node_modules/outside/package.json", '{ "exports": {} }');
    bundler.build(project, { options, external: ["outside/data.json"], sourcemap: true });
    project.write("node_modules/outside/package.json", "{}");
    bundle = project.read("dist/main.js");
    result = resultOf(project);
  });

  test("runs CommonJS files, whatever their extension, as no import is added to them", () => {
    expect(result.legacy).toEqual([true, "ba", { value: { a: { b: true } }, pair: true }]);
  });

  test("holds the helpers once, though CommonJS files and ES modules both use them", () => {
    expect(bundle.match(/Record\(\) takes an object/g)).toHaveLength(1);
  });

  test("keeps the data.json of two packages apart", () => {
    expect(result.twins).toEqual([{ same: true }, { same: true }, false]);
  });

  test("has custom types, and data from a package's exports", () => {
    expect([result.table, result.packaged]).toEqual([["a", "b"], "from inside"]);
  });

  test("keeps the attribute of an external import and the options of import(), and no other", () => {
    expect(result.outside).toEqual(Array(3).fill("from outside"));
    const imports = bundle.match(/^import .*/gm);
    expect(imports).toEqual([expect.stringMatching(/outside\/data.json["'] with \{ ?"?type"?: ?["']json["'] ?\}/)]);
  });

  test("maps back to the user's text, by a relative path", () => {
    expect(project.read("dist/main.js.map")).not.toContain(project.dir);
    const lines = bundle.slice(0, bundle.indexOf('new Error("a mark in the bundle")')).split("\n");
    const map = new TraceMap(project.read("dist/main.js.map"));
    expect(originalPositionFor(map, { line: lines.length, column: lines.at(-1).length })).toMatchObject({
      source: expect.stringMatching(/src\/main\.js$/),
      line: 10,
      column: 42,
    });
  });
});
