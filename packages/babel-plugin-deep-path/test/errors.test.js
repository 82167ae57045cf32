const { compile } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");

const FAULTS = [
  "({ ...state, none.name: 1 })",
  "({ ...state, none.name: 2 })",
  "({ ...state, box.n: 1, delete none.name })",
  "({ ...state, box[key].name: () => {}, none[key]: () => {} })",
  "({ ...state, box.{ inner.{ none.name: 1 } } })",
  "({ ...state, none.deeper?.name: 1 })",
  "({ ...state, box.none += 1 })",
  "({ ...state, none.name as name: name })",
  "({ a: 1, a.b: 2 })",
  "key.{ n: 1 }",
  "[].{ [() => true].n: 1 }",
  "#[].{ ...[{}] }",
  "#{ ...#{}, none.name: 1 }",
  "#{ ...state, box.n: 1 }",
  "#{ ...#{ a: #{} }, a.b: 1, c: {} }",
  "#{ state }",
  "#{ [key]: state }",
  "#{ [Symbol()]: 1 }",
  "#[state]",
  "Record(state)",
  "Record(1)",
  "Record.fromEntries([[key, state]])",
  "Tuple(state)",
  "Tuple.of(state)",
  "Tuple.from([state])",
  "#[1].map(() => state)",
  "#[1].pushed(state)",
];

describe.each(["speed", "size"])('under "%s"', (optimize) => {
  function run(name, source) {
    const { code } = compile(source, { filename: name, options: { optimize }, sourceMaps: "inline" });
    const project = createProject({ [name]: code });
    return project.node(["--enable-source-maps", name]);
  }

  test("the first frame of a run-time error is the user's line", () => {
    const { stdout, stderr } = run(
      "main.mjs",
      `const state = { box: { n: 1 } }, key = "n", faults = [
${FAULTS.map((fault) => `() => ${fault},`).join("\n")}
];
for (const fault of faults) try { fault(); } catch (error) { console.log(error.stack.split("\\n")[1]); }`,
    );
    expect(stderr).toBe("");
    const lines = stdout
      .trimEnd()
      .split("\n")
      .map((frame) => /main\.mjs:(\d+)/.exec(frame)?.[1]);
    expect(lines).toEqual(FAULTS.map((_, index) => `${index + 2}`));
  });

  test.each(["({ ...{}, user.name: 1 })", "#{ user: {} }"])("Node never quotes a helper's line for %s", (fault) => {
    const source = `function reducer() {\n  return ${fault};\n}\nreducer();`;
    expect(run("main.mjs", source).stderr).toContain(`main.mjs:2\n  return ${fault};`);
    // Outside a promise Node can quote only the `throw`, so it is told to quote nothing.
    expect(run("main.cjs", source).stderr).toMatch(/^TypeError: .*\n +at reducer \(.*main\.cjs:2:/);
  });
});
