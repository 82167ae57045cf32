// The preset's conversion to CommonJS for Jest, against Babel's own.
const path = require("node:path");
const { babel7, toolchains } = require("../../../test/support/babel.js");
const { corpusFiles } = require("../../../test/support/corpus.js");

const JEST = { name: "babel-jest", supportsStaticESM: false, supportsDynamicImport: false };

const converters = ({ compile, load }) => {
  const plugins = ["modules-commonjs", "export-namespace-from", "dynamic-import"];
  const babels = { plugins: plugins.map((name) => load.resolve(`@babel/plugin-transform-${name}`)) };
  return {
    ours: (source, filename) => compile(source, { filename, caller: JEST }).code,
    babels: (source, filename) => compile(source, { filename, ...babels }).code,
    both: (source, filename) => compile(source, { filename, caller: JEST, ...babels }).code,
  };
};

/** Runs a module of `files` inside Jest's kind of wrapper, and gives its exports. */
function evaluate(files, name, convert, modules = new Map()) {
  if (!modules.has(name)) {
    const module = { exports: {} };
    modules.set(name, module);
    const require = (specifier) => {
      const stem = path.posix.join(path.posix.dirname(name), specifier);
      const found = ["", ".js", ".ts"].map((end) => stem + end).find((candidate) => candidate in files);
      return evaluate(files, found, convert, modules);
    };
    const wrapper = new Function("module", "exports", "require", "__dirname", "__filename", convert(files[name], name));
    wrapper.call(module.exports, module, module.exports, require);
  }
  return modules.get(name).exports;
}

const PROGRAMS = {
  "live bindings": [
    [1, 1, 1, { count: 1 }],
    {
      "main.js": `import { count, add } from "./a"; import * as a from "./a"; import { again } from "./b";
        add(); export default [count, a.count, again, { count }];`,
      "a.js": "export let count = 0; export function add() { count++; }",
      "b.js": 'import { count } from "./a"; export { count as again };',
    },
  ],
  "a cycle that calls hoisted functions": [
    "named default",
    {
      "main.js": 'import { early } from "./a"; export default early;',
      "a.js":
        'export { early } from "./b"; export function f() { return "named"; } export default function () { return "default"; }',
      "b.js": 'import g, { f } from "./a"; export const early = f() + " " + g();',
    },
  ],
  "export *, which gives way to own names and skips default": [
    { own: "b", other: 2, inner: { default: 3, other: 2, own: "a" }, "not a name": 3 },
    {
      "main.js": 'import * as b from "./b"; export default { ...b, inner: { ...b.inner } };',
      "a.js": 'export const own = "a", { other } = { other: 2 }; export default 3;',
      "b.js": `export * from "./a"; export * as inner from "./a"; export { default as "not a name" } from "./a";
        export const own = "b";`,
    },
  ],
  "imports of CommonJS": [
    [1, 1, 1],
    {
      "main.js": 'import a, { x } from "./a"; import * as all from "./a"; export default [a.x, x, all.default.x];',
      "a.js": "module.exports = { x: 1 };",
    },
  ],
  "the order of evaluation": [
    ["a", "b", "main"],
    {
      "main.js": 'log.push("main"); import "./a"; export {} from "./b"; import log from "./log"; export default log;',
      "a.js": 'import log from "./log"; log.push("a");',
      "b.js": 'import log from "./log"; log.push("b");',
      "log.js": "export default [];",
    },
  ],
  "this, at the top, in members and in calls of imports": [
    [undefined, undefined, undefined, undefined, true, "undefined"],
    {
      "main.js": `import { self } from "./a";
        class A { field = this; [typeof this]() {} }
        export default [(() => this)(), self(), self\`\`, self?.(), new A().field instanceof A, Reflect.ownKeys(A.prototype)[1]];`,
      "a.js": "export function self() { return this; }",
    },
  ],
  "names that the wrapper has, and shadowed imports": [
    [1, 2, 3, "inner", 5],
    {
      "main.js": `import require, { x } from "./a"; const exports = 2; export const module = 3;
        export default [require, exports, module, ((x) => x)("inner"), x];`,
      "a.js": "export default 1; export const x = 5;",
    },
  ],
  "assignments to an import": [
    [true, true, true, 1],
    {
      "main.js": `import { x } from "./a";
        const throws = (f) => { try { f(); return false; } catch { return true; } };
        export default [throws(() => (x = 2)), throws(() => x++), throws(() => ([x] = [2])), x];`,
      "a.js": "export let x = 1;",
    },
  ],
  "a test's assignment to an export": [
    "replaced",
    {
      "main.js": 'import { f } from "./a"; require("./a").f = () => "replaced"; export default f();',
      "a.js": "export function f() {}",
    },
  ],
  "import()": [
    [1, { x: 2 }, "rejected"],
    {
      "main.js": `const require = "./a", absent = import("./absent").catch(() => "rejected");
        export default Promise.all([import(require).then((a) => a.x), import("./b").then((b) => b.default), absent]);`,
      "a.js": "export const x = 1;",
      "b.js": "exports.x = 2;",
    },
  ],
  "TypeScript's imports and exports": [
    [0, 1, 2],
    {
      "main.js": 'import { Kind, Space, b } from "./a"; export default [Kind.First, Space.one, b];',
      "a.ts": `import type { Shape } from "./absent"; import b = require("./b"); export type { Shape }; export { b };
        export enum Kind { First } export namespace Space { export const one = 1; }`,
      "b.ts": "export = 2;",
    },
  ],
};

describe.each(toolchains)("on Babel $version", (toolchain) => {
  const { ours, babels, both } = converters(toolchain);

  test.each(Object.entries(PROGRAMS))("both conversions agree on %s", async (_, [expected, files]) => {
    expect(await evaluate(files, "main.js", babels).default).toEqual(expected);
    expect(await evaluate(files, "main.js", ours).default).toEqual(expected);
  });

  const source = 'import a from "a";\nexport default import(a);';

  test("a project's own transform is left to do the work", () => {
    expect(both(source, "input.js")).toBe(babels(source, "input.js"));
  });

  test.each([
    undefined,
    { name: "@babel/cli" },
    { name: "other", supportsStaticESM: false },
    { ...JEST, supportsStaticESM: true },
  ])("modules stay as they are for the caller %j", (caller) =>
    expect(toolchain.compile(source, { caller }).code).toBe(source),
  );
});

const corpus = Object.fromEntries(corpusFiles().map(({ name, source }) => [name, source]));
const LIBRARIES = [
  [
    "preact/src/index.js",
    ({ h, toChildArray }) => toChildArray([h("a", { b: 1 }), [null, "c"]]).map((x) => x.props ?? x),
  ],
  ["rxjs/src/internal/Subject.ts", ({ Subject }) => new Subject().subscribe(() => {}).closed],
  ["ramda/es/groupBy.js", ({ default: groupBy }) => groupBy(String, [1, 2, 1])],
];
const WHOLE_LIBRARIES = [
  ["rxjs/src/index.ts", ({ of, map, firstValueFrom }) => firstValueFrom(of(1).pipe(map((x) => x + 1)))],
  ["ramda/es/index.js", (R) => R.pipe(R.range(0), R.map(R.inc), R.splitEvery(2))(5)],
];

test.each(process.env.DEMERARA_LONG ? [...LIBRARIES, ...WHOLE_LIBRARIES] : LIBRARIES)(
  "%s and each module that it imports have the same exports, and work the same",
  async (entry, use) => {
    async function outcome(convert) {
      const modules = new Map();
      const result = await use(evaluate(corpus, entry, convert, modules));
      const kinds = ({ exports }) => Object.entries(exports).map(([name, value]) => `${name}: ${typeof value}`);
      return { result, modules: [...modules].map(([name, module]) => [name, kinds(module).sort()]) };
    }
    const { ours, babels } = converters(babel7);
    const expected = await outcome(babels);
    expect(expected.modules.length).toBeGreaterThan(5);
    expect(await outcome(ours)).toEqual(expected);
  },
);
