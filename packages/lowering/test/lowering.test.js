const { babel7, compile, nativeRequire, root } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");

const { definePlugin } = nativeRequire("@demerara/lowering");

describe("temporaries", () => {
  // A stand-in lowering of `a !in b` to `(temporary = a, b, temporary)`: it is wrong if `b` can overwrite the temporary.
  const plugin = definePlugin("negatedIn", [], ({ types: t }) => ({
    expression({ left, right }, site) {
      const name = site.temporary("kept");
      return t.sequenceExpression([t.assignmentExpression("=", t.identifier(name), left), right, t.identifier(name)]);
    },
  }));
  const evaluate = (source) => {
    const { code } = babel7
      .load("@babel/core")
      .transformSync(source, { plugins: [plugin], babelrc: false, configFile: false });
    return new Function(`"use strict"; ${code}; return result;`)();
  };

  test.each([
    ["a function", "function f(n) { return n !in (n && f(n - 1)); } const result = f(3);"],
    ["an arrow's expression", "const f = (n) => n !in (n && f(n - 1)); const result = f(3);"],
    ["a default", "function f(n, r = n !in (n && f(n - 1))) { return r; } const result = f(3);"],
    ["a nested default", "const f = (n, [{ r = n !in (n && f(n - 1)) }] = [{}]) => r; const result = f(3);"],
    ["a parameter's key", "const f = (n, { [n !in (n && f(n - 1))]: r } = [0, 1, 2, 3]) => r; const result = f(3);"],
    ["a field", "let n = 3; class C { r = n !in (n-- && new C()); } const result = new C().r;"],
    ["a private field", "let n = 3; class C { #r = n !in (n-- && new C()); r = this.#r; } const result = new C().r;"],
    ["a static block", "let result; class C { static { result = 3 !in 0; } }"],
    [
      "a method's key",
      "function* g() { return { [3 !in (yield)]() {} }; } const i = g(); i.next(); const result = +Object.keys(i.next().value);",
    ],
    [
      "two generators",
      "function* g(n) { return n !in (yield); } const a = g(3); a.next(); g(4).next(); const result = a.next().value;",
    ],
    [
      "a default with `this` and `arguments`",
      "function f(r = this.n !in arguments) { return r; } const result = f.call({ n: 3 });",
    ],
    ["a file that has the name", "const _kept = 3, \\u005fkept2 = 0; const result = _kept !in 0;"],
  ])("each evaluation has its own, in %s", (_, source) => {
    expect(evaluate(source)).toBe(3);
  });
});

test("functions reuse the names of temporaries, but not the user's", () => {
  const { code } = compile("function f() { for (k has in #[a]); } function g() { for (k has in o); }");
  expect(code.match(/let .*;/g)).toEqual(["let _object;", "let _object;"]);
  expect(compile("function f() { for (k has in _object); }").code).toContain("let _object2;");
});

describe("hoisted functions", () => {
  // A stand-in lowering of `a !in b` to a call that gives `#[a, b]`.
  const plugin = definePlugin("negatedIn", [], ({ types: t }) => ({
    expression(node, { file }) {
      const write = ({ self, helper, global }) =>
        `function ${self}(a, b) { return ${helper("@demerara/helpers/records", "tuple")}(${global("Array")}.of(a, b)); }`;
      return t.callExpression(file.hoistedFunction("pair", "pair", node, write), [node.left, node.right]);
    },
  }));
  const lower = (source, settings) =>
    babel7
      .load("@babel/core")
      .transformSync(source, { babelrc: false, configFile: false, plugins: [plugin], ...settings }).code;

  test("are shared by key, and follow the imports", () => {
    const code = lower('import a from "a";\n/** Pairs. */\nexport const pairs = [a !in 1, a !in 2];');
    expect(code.match(/function \w+/g)).toEqual(["function _pair"]);
    expect(code).toMatch(/"a";\nfunction _pair[^]*}\n\/\*\* Pairs. \*\/\nexport/);
  });

  test.each(["const Array = 0;", "function f({ Array }) {}", "try {} catch (Array) {}"])(
    "see past `%s`",
    (declaration) => {
      expect(lower(`${declaration} 1 !in 2;`)).toContain("globalThis.Array.of");
      expect(lower(`${declaration.replace("Array", "other")} new Array(1 !in 2);`)).not.toContain("globalThis");
    },
  );

  test("can be called from a factory that Jest hoists", () => {
    const code = lower('jest.mock("a", () => 1 !in 2);', { plugins: [plugin, "babel-plugin-jest-hoist"] });
    expect(code).toContain('require("@demerara/helpers/records").tuple(Array.of');
  });

  test("do not count toward coverage", () => {
    const code = lower("1 !in 2;", { filename: "a.js", plugins: [plugin, "babel-plugin-istanbul"] });
    expect(code).toContain("fnMap: {}");
  });
});

describe("helpers", () => {
  test("are named demerara/helpers where only that is installed, whatever NODE_PATH holds", () => {
    const project = createProject({ "node_modules/demerara/package.json": "{}" }, { bare: true });
    expect(compile("#[x];", { filename: project.path("a.mjs") }).code).toContain('"demerara/helpers/records"');
    const script = 'require("@demerara/lowering").helpersPackageFor("src/a.js")';
    const { stdout } = project.node(["-p", script], { env: { NODE_PATH: `${root}/node_modules` } });
    expect(stdout).toBe("demerara/helpers\n");
  });

  test.each([
    ["import", "a.js", "export const t = #[x];", {}],
    ["import", "a.mjs", "#[x];", { type: "commonjs" }],
    ["import", "a.js", "#[x];", { type: "module" }],
    ["import", "a.js", "function f(module) { return #[module.id]; }", { type: "module" }],
    ["import", "a.js", "if (x) { var exports = #[x]; } exports.a;", { type: "module" }],
    ["import", "a.js", "module.id; function f() { return #[import.meta.url]; }", { type: "module" }],
    ["require", "a.js", "(function () { exports.a = #[x]; })();", {}],
    ["require", "a.cjs", "#[x];", { type: "module" }],
    ["require", "a.js", "#[x];", { type: "commonjs" }],
    ["require", "a.js", "module.exports = #[x];", {}],
    ["require", "a.js", "#[require('x')];", {}],
  ])("come by %s in %s with `%s`, in a package %j", (style, name, source, manifest) => {
    const project = createProject({ "package.json": JSON.stringify(manifest) });
    const { code } = compile(source, { filename: project.path(name) });
    expect(code).toMatch(
      style === "import" ? /^import .* from "@demerara\/helpers/ : /^var .* = require\("@demerara\/helpers/,
    );
  });

  test("come by require in a script", () => {
    expect(compile("#[x];", { sourceType: "script" }).code).toMatch(/^var .* = require/);
  });

  test("come after the file's pragma, and before a statement's own comment", () => {
    const { code } = compile("/** @jest-environment jsdom */\n// the pair\nexport const t = #[x];");
    expect(code).toMatch(/^\/\*\* @jest-environment jsdom \*\/\nimport .*\n\/\/ the pair\nexport/);
  });

  test.each(["/** @jest-environment jsdom */", "// A title\n"])("come after %j, and so do temporaries", (header) => {
    const [first, ...rest] = compile(`${header}\nexport const t = { ...s, a.b: f() };`).code.split("\n");
    expect([first, rest.join("").trim().slice(0, 6)]).toEqual([header.trim(), "import"]);
  });
});

describe.each(["speed", "size"])("with optimize: %s", (optimize) => {
  test.each([
    "{ ... s , a . b [ k ] : v , q : 1 , r , delete c . d , m ( ) { } , }",
    "#{ ... s , a [ 0 ] : 1 , [ k ] : v , delete c , delete [ 'd' ] }",
    "{ 'a' . b : 1 , [ k ] . c : 2 }",
    "{ z : 0 , a . b : 1 , a . c : v }",
    "#{ a . b : 1 , c : #[ 2 ] }",
  ])("each comment in `%s` is kept, once", (literal) => {
    const tokens = literal.split(" ");
    const { code } = compile(`x = ${tokens.map((token, index) => `${token} /*${index}*/`).join(" ")}`, {
      options: { optimize },
    });
    const kept = Array.from(code.matchAll(/\/\*(\d+)\*\//g), ([, index]) => Number(index));
    expect(kept.sort((a, b) => a - b)).toEqual([...tokens.keys()]);
  });
});

test.each([
  ["beside the preset", (plugin) => ({ plugins: [plugin] })],
  ["in a later pass", (plugin) => ({ presets: [{ plugins: [plugin] }], passPerPreset: true })],
])("a plugin %s finds scope up to date", (_, settings) => {
  let references;
  const Program = ({ scope }) => (references = scope.getBinding("key").referencePaths.length);
  const plugin = () => ({ visitor: { Program: (path) => void Program(path) } });
  compile("const key = 1; key !in #[key];", settings(plugin));
  expect(references).toBe(2);
});
