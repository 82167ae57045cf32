const vm = require("node:vm");
const { compile } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");

const project = createProject({ "a.json": '"inlined"', "a.txt": "inlined" });
const compiled = (source, caller, options) =>
  compile(source, { filename: project.path("main.js"), caller, options }).code;
const unspaced = (code) => code.replace(/\s/g, "");
const importOf = (file, type) => `import a from "./${file}" with { type: "${type}" };`;

describe("a host's own attributes", () => {
  test.each(
    [
      ['import * as page from "./page.js" with { "turbopack-transition": "next-ssr" };'],
      ['export { a } from "./a.js" with { "turbopack-chunking-type": "parallel" };'],
      ['import { a } from "./a.txt" with { type: "text", turbopackLoader: "raw-loader" };'],
      ['import("./a.js", { with: { "turbopack-transition": "next-dynamic" } });'],
      ['import { now } from "./a.js" with { type: "macro" };', { name: "any", bundler: "bun" }],
      ['import db from "./a.db" with { type: "sqlite", embed: "true" };', { name: "any", bundler: "bun" }],
      ['import { a } from "./a.js" with { env: "react-client" };', { name: "parcel" }],
    ].map(([source, caller]) => ({ source, caller })),
  )("$source is left as it is", ({ source, caller }) => {
    expect(unspaced(compiled(source, caller))).toBe(unspaced(source));
  });

  test("are unknown on another host", () => {
    expect(() => compiled(importOf("a.js", "macro"))).toThrow("demerara/unknown-type");
  });

  test("give way to a type of the user's", () => {
    const options = { types: { yaml: () => "own" } };
    expect(compiled(importOf("a.txt", "yaml"), { name: "any", bundler: "bun" }, options)).toContain('"own"');
  });
});

describe("a host whose cache knows only the source", () => {
  const metro = { name: "metro" };

  test.each(["metro", "next-babel-turbo-loader"])("%s reads JSON itself", (name) => {
    const source = `${importOf("a.json", "json")} import("./a.json", { with: { type: "json" } });`;
    expect(unspaced(compiled(source, { name }))).toBe(unspaced(source));
  });

  test.each([
    ["a.txt", "text"],
    ["a.json", "bytes"],
    ["a.txt", "json"],
    ["a.json", "own"],
  ])("Metro refuses %s as %s, unless told to inline it", async (file, type) => {
    const types = { own: String };
    expect(() => compiled(importOf(file, type), metro, { types })).toThrow("demerara/data-would-go-stale");
    const dynamic = compiled(`import("./${file}", { with: { type: "${type}" } })`, metro, { types });
    await expect(vm.runInNewContext(dynamic)).rejects.toHaveProperty("message", expect.stringContaining("Metro"));
    expect(compiled(importOf("a.json", type), metro, { types, attributeOutput: "inline" })).toContain("inlineValue");
  });
});
