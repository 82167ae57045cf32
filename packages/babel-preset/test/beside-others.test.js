const { pathToFileURL } = require("node:url");
const { nativeRequire, toolchains } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");

const preset = nativeRequire.resolve("@demerara/babel-preset");
const plugin = (name) => nativeRequire.resolve(`@demerara/babel-plugin-${name}`);
const alone = { babelrc: false, configFile: false, highlightCode: false };

// It is TypeScript and Flow at once. `key` is used only inside a path, which must keep its import alive.
const PROGRAM = `
import data from "./data.json" with <type: "json">;
import { Tuple as T } from "js:record-tuple";
import { sep as key } from "node:path";
const h = (tag: string, props: any) => props;
class Store { state: any = { ...data, a[key]: #[1, ...new Set([2])], delete gone } }
const pick = (s: any = { ...new Store().state, a.n: "x" !in data }) => <b at={#{ ...#{ p: #{} }, p.q: s.a.n }} all={s} />;
async function* run() { yield { ...pick(), all.a.n: await 5 }; }
run().next().then(({ value }) => console.log(JSON.stringify([value, value.all.a[key] === T(1, 2)])));
`;
const RESULT = [{ at: { p: { q: true } }, all: { a: { n: 5, [require("node:path").sep]: [1, 2] } } }, true];

const SOLO = {
  "negated-in": 'console.log("a" !in {});',
  "record-tuple": "console.log(#[1] === Tuple(1));",
  "deep-path": "console.log({ a.b: true }.a.b);",
  "module-attributes": 'import data from "./data.json" with <type: "json">; console.log(data.gone);',
  "condition-declarations": "if (const yes = true) console.log(yes);",
  "export-star-star": 'export ** from "fs"; console.log(true);',
  "for-has-in": "for (const key has in { a: 1 }) console.log(true);",
  "builtin-modules": 'import { Tuple } from "js:record-tuple"; console.log(Tuple(1) === Tuple(1));',
};

const rotations = (items) => items.map((_, index) => [...items.slice(index), ...items.slice(0, index)]);

describe.each(toolchains)("Babel $version", ({ load }) => {
  const babel = load("@babel/core");
  const project = createProject({ "data.json": '{ "a": { "n": 0 }, "gone": true }' });
  const react = [load.resolve("@babel/preset-react"), { runtime: "classic", pragma: "h" }];
  const printed = new Map();

  function run(code, name = "out.mjs") {
    if (!printed.has(code)) {
      project.write(name, code);
      const { stdout, stderr } = project.node([name]);
      printed.set(code, stderr || JSON.parse(stdout));
    }
    return printed.get(code);
  }
  const compile = (source, name, options) =>
    babel.transformSync(source, { filename: project.path(name), cwd: project.dir, ...alone, ...options }).code;

  test.each([
    ["typescript", "main.tsx"],
    ["flow", "main.js"],
  ])("every order of presets works, with %s, React and preset-env for ES5", (types, name) => {
    const env = [load.resolve("@babel/preset-env"), { targets: "ie 11", modules: "commonjs" }];
    const others = [load.resolve(`@babel/preset-${types}`), react, env];
    for (let at = 0; at <= others.length; at++) {
      for (const optimize of ["speed", "size"]) {
        const presets = others.toReversed().toSpliced(at, 0, [preset, { optimize }]);
        const code = compile(PROGRAM, name, { presets });
        expect(code).not.toMatch(/=>|\bconst\b/);
        expect(run(code, "out.cjs")).toEqual(RESULT);
      }
    }
  });

  test("each plugin may come first or last, with the same code", () => {
    const presets = [load.resolve("@babel/preset-typescript"), react];
    const orders = rotations(Object.keys(SOLO).map(plugin));
    const outputs = new Set(orders.map((plugins) => compile(PROGRAM, "main.tsx", { plugins, presets })));
    expect([...outputs].map((code) => run(code))).toEqual([RESULT]);
  });

  test("the CommonJS transform works before and after", () => {
    const commonJs = load.resolve("@babel/plugin-transform-modules-commonjs");
    const ours = Object.keys(SOLO).map(plugin);
    const presets = [load.resolve("@babel/preset-typescript"), react];
    for (const plugins of [
      [commonJs, ...ours],
      [...ours, commonJs],
    ]) {
      expect(run(compile(PROGRAM, "main.tsx", { plugins, presets }), "out.cjs")).toEqual(RESULT);
    }
  });

  test.each(Object.entries(SOLO))("the %s plugin works alone", (name, source) => {
    expect(run(compile(source, "main.js", { plugins: [plugin(name)] }))).toBe(true);
  });

  test("a plugin alone names the one that other syntax needs", () => {
    expect(() => compile("#[1]", "main.js", { plugins: [plugin("deep-path")] })).toThrow(
      "@demerara/babel-plugin-record-tuple",
    );
  });

  test.each([
    ["babel.config.cjs", 'module.exports = { presets: ["@demerara/babel-preset"] };'],
    ["babel.config.json", '{ "presets": ["@demerara"] }'],
    ["babel.config.mjs", `import preset from "${pathToFileURL(preset)}"; export default { presets: [preset] };`],
  ])("%s works, sync and async", async (name, config) => {
    const { dir, path } = createProject({ [name]: config, "main.js": SOLO["record-tuple"] });
    expect(run((await babel.transformFileAsync(path("main.js"), { cwd: dir })).code)).toBe(true);
    expect(run(babel.transformFileSync(path("main.js"), { cwd: dir }).code)).toBe(true);
  });

  test("a tree from `parseSync` compiles later", () => {
    const options = { ...alone, presets: [preset] };
    const ast = babel.parseSync("const _copy = 1; console.log({ ...{ a: {} }, a.b: #[_copy] }.a.b === #[1]);", options);
    expect(run(babel.transformFromAstSync(ast, undefined, options).code)).toBe(true);
  });

  test("another plugin's parser keeps the standard files", () => {
    const other = () => ({
      parserOverride: (source, options, parse) => (source.includes("#") ? undefined : parse("theirs", options)),
    });
    const options = { presets: [preset], plugins: [other] };
    expect(compile("standard", "main.js", options)).toBe("theirs;");
    expect(compile("their own syntax", "main.js", options)).toBe("theirs;");
    expect(run(compile(SOLO["record-tuple"], "main.js", options))).toBe(true);
  });

  test("a parser that fails on constructs is not asked, and is named if the file needs both", () => {
    const other = () => ({
      name: "strict-parser",
      parserOverride() {
        throw new SyntaxError("not my syntax");
      },
    });
    const options = { presets: [preset], plugins: [other] };
    expect(run(compile(SOLO["record-tuple"], "main.js", options))).toBe(true);
    expect(() => compile("their own; #[1]", "main.js", options)).toThrow(
      /demerara\/other-parser.*strict-parser.*not my/,
    );
    expect(() => compile("their own", "main.js", options)).toThrow(/^not my syntax/);
  });

  test("a plugin's own options win over the preset's, for its feature alone", () => {
    const options = { presets: [preset], plugins: [[plugin("negated-in"), { optimize: "size" }]] };
    expect(compile("f(a !in b, #[1]);", "main.mjs", options)).toMatch(/f\(_notIn\(a, b\), .*_constant\(\)\);$/);
  });

  test("with passPerPreset, an earlier pass sees inside the constructs", () => {
    const source = "const h = (tag) => tag; console.log({ a.b: <i /> === 'i' }.a.b);";
    for (const presets of [
      [preset, react],
      [react, preset],
    ]) {
      expect(run(compile(source, "main.jsx", { presets, passPerPreset: true }))).toBe(true);
    }
  });

  test("the preset is one plugin", () => {
    expect(babel.loadOptionsSync({ ...alone, presets: [preset] }).plugins).toHaveLength(1);
  });

  test("`a! in b` gets a warning, outside node_modules", () => {
    const warn = jest.spyOn(nativeRequire("node:console"), "warn").mockImplementation(() => {});
    const presets = [load.resolve("@babel/preset-typescript"), preset];
    for (const name of ["main.ts", "node_modules/a/main.ts"]) compile("\na! in b; c !in d;", name, { presets });
    const messages = warn.mock.calls.flat();
    warn.mockRestore();
    expect(messages).toEqual([
      expect.stringContaining(`${project.path("main.ts")}:2:2: [demerara/assertion-before-op`),
    ]);
  });

  test("the statements keep their meaning in ES5", () => {
    const source = `const log = [], queue = [{ a: 1, b: 2 }, { c: 3 }];
      outer: while (const item = queue.shift()) for (const key has in item) {
        if (const n = item[key]; n === 2) continue outer;
        else log.push(() => key + n);
      }
      console.log(JSON.stringify(log.map((read) => read())));`;
    const presets = [[load.resolve("@babel/preset-env"), { targets: "ie 11" }], preset];
    expect(run(compile(source, "main.cjs", { presets }), "out.cjs")).toEqual(["a1", "c3"]);
  });

  test("other plugins see only standard nodes, with true scope", () => {
    const seen = new Set();
    let references;
    const spy = ({ types }) => ({
      visitor: {
        Program({ node, scope }) {
          types.traverseFast(node, ({ type }) => void seen.add(type));
          references = scope.getBinding("k").references;
        },
      },
    });
    compile("let k; x = #{ ...s, a[k]: #[k !in o] }", "main.js", { presets: [preset], plugins: [spy] });
    expect([...seen].filter((type) => /Record|Tuple|Path|Negated/.test(type))).toEqual([]);
    expect(references).toBe(2);
  });
});
