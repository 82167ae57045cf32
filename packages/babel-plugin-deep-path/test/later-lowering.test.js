// A build step after ours may turn each spread into assignments, in the user's file and in the helpers too.
const { compile, nativeRequire, root } = require("../../../test/support/babel.js");

const SOURCE = `
const parse = () => JSON.parse('{ "__proto__": { "admin": true }, "n": 1 }');
const [state, key, index] = [{ user: parse(), list: [parse()], plain: {} }, "user", 0];
export const results = [
  { ...state, user.name: "b" }.user,
  { ...state, list[index].name: "b" }.list[0],
  { ...state, [key]?.n += 1 }.user,
  { ...state, user.{ name: "b" } }.user,
  { ...state, plain.{ ...parse() } }.plain,
  parse().{ name: "b" },
  {}.{ a: 1, ...parse() },
  new Map([[1, parse()]]).{ [1].name: "b" }.get(1),
];`;

function byTypeScript(code) {
  const typescript = nativeRequire("typescript");
  return typescript.transpileModule(code, { compilerOptions: { target: "es2017" } }).outputText;
}

function byLooseBabel(code) {
  const plugins = [[nativeRequire.resolve("@babel/plugin-transform-object-rest-spread"), { loose: true }]];
  return nativeRequire("@babel/core").transformSync(code, { plugins, configFile: false }).code;
}

describe.each(["speed", "size"])('under "%s"', (optimize) => {
  const stdin = { contents: compile(SOURCE, { options: { optimize } }).code, resolveDir: root };
  const settings = { stdin, bundle: true, globalName: "bundle", write: false };

  test.each([byTypeScript, byLooseBabel])("a __proto__ key stays a key when the bundle is lowered %p", (lower) => {
    const code = lower(nativeRequire("esbuild").buildSync(settings).outputFiles[0].text);
    expect(code).not.toContain("{ ...");
    const results = new Function(`${code}; return bundle.results;`)();
    expect(results.map((result) => [result.admin, Object.hasOwn(result, "__proto__")])).toEqual(
      Array(8).fill([undefined, true]),
    );
  });
});
