// Node's own test runner and watcher, around the loader.
const { REGISTER, createCommandProject, eventually, executableOf, printed } = require("./command.js");

const library = (types, literal) => `${types}
export function used(flag) {
  const value = ${literal};
  if (flag) {
    return 0;
  }
  return value;
}

export function unused() {
  const value = ${literal};
  return value;
}
`;

const IN_CHILDREN = ["--test"];
const WITH_SOURCE_MAPS = ["--test", "--enable-source-maps"];
const IN_ONE_PROCESS = [];

describe.each([
  ["20", [IN_CHILDREN]],
  ["22", [IN_CHILDREN]],
  ["24", [IN_CHILDREN, IN_ONE_PROCESS]],
  ["26", [WITH_SOURCE_MAPS]],
])("Node %s", (version, runs) => {
  const create = (files) => createCommandProject(files, { executable: executableOf(version) });

  test.each(runs.map((flags) => [flags]))(
    "coverage of a compiled file is that of the standard one, with %j",
    (flags) => {
      const path = "{ ...{ a: {} }, a.b: #[1] }";
      const files = {
        "plain.mjs": library("// None", "{ a: { b: [1] } }"),
        "module.mjs": library("// None", path),
        "typed.mts": library("interface Shape { a: number }", path),
        "common.cts": library("interface Shape { a: number }", path),
      };
      const uses = Object.keys(files).map((name) => `(await import("./${name}")).used();`);
      const main = `import test from "node:test"; test("all", async () => { ${uses.join(" ")} });`;
      const project = create({ ...files, "a.test.mjs": main });
      const args = [
        "--import",
        REGISTER,
        ...flags,
        "--experimental-test-coverage",
        "--test-reporter=tap",
        "a.test.mjs",
      ];
      const report = printed(project.node(args));
      const rowOf = (name) => new RegExp(`${name} *\\|(.*)`).exec(report)[1];
      expect(rowOf("plain.mjs")).toMatch(/5-6 11-13$/);
      expect(Object.keys(files).map(rowOf)).toEqual(Array(4).fill(rowOf("plain.mjs")));
    },
  );

  test("mock.module replaces TypeScript of both formats", () => {
    const project = create({
      "main.mts": `
        import { mock } from "node:test";
        for (const name of ["./a.mts", "./b.cts"]) mock.module(name, { namedExports: { value: "mock" } });
        await import("./user.mts");`,
      "user.mts": 'import { value } from "./a.mjs"; import { value as b } from "./b.cjs"; console.log(value, b);',
      "a.mts": "export const value: unknown = #[];",
      "b.cts": "export const value: unknown = #[];",
    });
    const flags = ["--experimental-test-module-mocks", "--no-warnings", "--import", REGISTER];
    expect(printed(project.node([...flags, "main.mts"]))).toBe("mock mock");
  });

  test("--watch restarts for each kind of data file", async () => {
    const data = { "a.json": "0", "b.txt": "0", "c.json": "0", "d.own": "0" };
    const project = create({
      ...data,
      "babel.config.cjs": 'module.exports = { presets: [["@demerara/babel-preset", { types: { own: Number } }]] };',
      "main.mjs": `
        import a from "./a.json" with { type: "json" };
        import b from "./b.txt" with { type: "text" };
        import { c } from "./c.cjs";
        import d from "./d.own" with { type: "own" };
        console.log(\`<\${a}\${b}\${c}\${d}>\`);`,
      "c.cjs": 'export { default as c } from "./c.json" with { type: "json" };',
    });
    const started = project.startNode("--watch", "--import", REGISTER, "main.mjs");
    const finishes = (text) => expect(started.output).toMatch(new RegExp(`<${text}>[^]*Completed`));
    await eventually(() => finishes("0000"));
    for (const [index, name] of Object.keys(data).entries()) {
      project.write(name, "1");
      await eventually(() => finishes("1".repeat(index + 1).padEnd(4, "0")));
    }
  });
});
