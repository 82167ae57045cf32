const { toolchains } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");

// A ▸ marks the call that throws.
const THROWING = {
  "a path's key": "({ ...s, x: #[1], a[▸fail()].c: 1 })",
  "a path's value": "({ ...s, a.b.c: 1,\n\t a.b.d: ▸fail() })",
  "a path in a record": "#{ ...#{ a: #{} }, a.b: #[1, ▸fail()] }",
  "a record literal": "#{ z: 'é😀', y: 1 !in s, a: ▸fail() }",
  "a parameter's default": "((x = { ...s, a.b: ▸fail() }) => x)()",
  "code after a construct": "[#[1], { a.b: 1 }, ▸fail()]",
};
const PRELUDE = 'const s = { a: { b: {} } };\nfunction fail() { throw new Error("planted"); }\n';

describe.each(toolchains)("Babel $version", ({ compile }) => {
  describe.each(["speed", "size"])("for %s", (optimize) => {
    test.each(Object.entries(THROWING))("a throw in %s is reported at its own line and column", (_, expression) => {
      const marked = PRELUDE + expression;
      const { code } = compile(marked.replace("▸", ""), {
        filename: "main.mjs",
        sourceMaps: "inline",
        options: { optimize },
      });
      const { stderr } = createProject({ "out.mjs": code }).node(["--enable-source-maps", "out.mjs"]);
      const lines = marked.slice(0, marked.indexOf("▸")).split("\n");
      const caller = /at fail .*\n.*main\.mjs:(\d+:\d+)/.exec(stderr);
      expect(caller?.[1]).toBe(`${lines.length}:${lines.at(-1).length + 1}`);
    });
  });

  test("a compile error has the code, the file, the place, a frame and a fix", () => {
    const failing = () => compile("const ok = #[1];\nconst bad = #[ok, , 2];", { filename: "grid.js" });
    expect(failing).toThrow(/grid\.js: \[demerara\/tuple-hole\] A tuple cannot have a hole\. Write .*\(2:18\)/);
    expect(failing).toThrow("> 2 | const bad = #[ok, , 2];\n    |                   ^");
  });

  test("an ordinary error has Babel's words and a frame of the user's text", () => {
    const failing = () => compile("const t = #[#[1]]; let a b;");
    expect(failing).toThrow(/Missing semicolon\. \(1:24\)/);
    expect(failing).toThrow(`> 1 | const t = #[#[1]]; let a b;\n    | ${" ".repeat(24)}^`);
  });

  test.each([
    ["tuples", (inner) => `#[x, ${inner}]`],
    ["records with paths", (inner) => `#{ a.b: ${inner} }`],
    ["objects with paths", (inner) => `({ ...s, a[x].b: ${inner} })`],
  ])("%s compile at the deepest nesting, and one more is a clear error", (_, wrap) => {
    const nested = (depth) => (depth === 0 ? "x" : wrap(nested(depth - 1)));
    expect(compile(nested(100)).code).toContain("@demerara/helpers");
    expect(() => compile(nested(101))).toThrow("[demerara/nesting-too-deep]");
  });
});
