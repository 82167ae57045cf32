const vm = require("node:vm");
const { compile } = require("../../../test/support/babel.js");
const { runProgram } = require("../../../test/support/module-formats.js");
const { createProject } = require("../../../test/support/project.js");

const lines = (source) => source.split("\r\n");
const IMPORT = 'import list from "./list.txt" with <type: "own">;';

test.each(["inline", "load", "standard"])("a type of your own is inlined under the output %s", (attributeOutput) => {
  const exec = `${IMPORT}
    const again = await import("./list.txt", { with: { type: "own" } });
    console.log(list, again.default === list);`;
  const options = { attributeOutput, types: { own: lines } };
  expect(runProgram({ "exec.js": exec, "list.txt": "\ufeffa\r\né" }, { options })).toBe("[ 'a', 'é' ] true\n");
});

test("the function gets the text and the absolute path", () => {
  const project = createProject({ "list.txt": "a" });
  const own = jest.fn(lines);
  compile(IMPORT, { filename: project.path("main.js"), options: { types: { own } } });
  expect(own.mock.calls).toEqual([["a", project.path("list.txt")]]);
});

test("it may replace a standard type", () => {
  const exec = 'import data from "./a.json" with <type: "json">; console.log(data);';
  const options = { types: { json: (source) => JSON.parse(source.replace(",]", "]")) } };
  expect(runProgram({ "exec.js": exec, "a.json": "[1,]" }, { options })).toBe("[ 1 ]\n");
});

test("its value arrives exactly", () => {
  const shared = Object.assign(Object.create(null), { text: "\ud800`${a}`" });
  const own = () => [-0, -Infinity, 1e21, JSON.parse('{"__proto__":1}'), shared, shared, vm.runInNewContext("({})")];
  const exec = `${IMPORT}
    const shared = { text: "\\ud800\`\${a}\`" };
    assert.deepEqual(list, [-0, -Infinity, 1e21, { ["__proto__"]: 1 }, shared, shared, {}]);
    console.log(list.length);`;
  expect(runProgram({ "exec.js": exec, "list.txt": "" }, { options: { types: { own } } })).toBe("7\n");
});

const cycle = { list: [] };
cycle.list.push(cycle);

test.each([
  ["gave undefined at `value`", () => undefined],
  ["gave an instance of Date at `value.at[0]`", () => ({ at: [new Date(0)] })],
  ["gave an instance of Promise", async () => 1],
  ["gave a function at `value.run`", () => ({ run() {} })],
  ["gave a bigint", () => 1n],
  ["gave NaN", () => NaN],
  ["gave a cycle at `value.list[0]`", () => cycle],
  ["threw: Unexpected", JSON.parse],
])("the build fails, and import() rejects, if the function %s", (cause, own) => {
  const settings = { filename: createProject({ "list.txt": "a" }).path("main.js"), options: { types: { own } } };
  const message = `"./list.txt": the function for the type \`own\` ${cause}`;
  expect(() => compile(IMPORT, settings)).toThrow(message);
  const { code } = compile('import("./list.txt", { with: { type: "own" } })', settings);
  return expect(vm.runInNewContext(code)).rejects.toHaveProperty("message", expect.stringContaining(message));
});
