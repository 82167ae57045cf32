// What other compilers make of the lowered statements.
const vm = require("node:vm");
const { compile, nativeRequire } = require("../../../test/support/babel.js");

test("coverage counts the user's branches and no others", () => {
  const source = `for (const key has in { a: 1 }) void key;
    while (const item = [].pop()) void item;
    if (const one = 1) void one; else void 0;`;
  const { code } = compile(source, { filename: "a.cjs", plugins: [nativeRequire.resolve("babel-plugin-istanbul")] });
  const context = {};
  vm.runInNewContext(code, context);
  const [{ branchMap, b: counts }] = Object.values(context.__coverage__);
  expect(Object.values(branchMap).map(({ loc }) => loc.start.line)).toEqual([3]);
  expect([...counts[0]]).toEqual([1, 0]);
});

test.each([
  "if (const first = items[0]) out.push(first);",
  "if (let [first] = items; first > 1) out.push(first); else out.push(0);",
  "const rest = [...items]; while (const item = rest.pop()) out.push(item);",
  "for (const key has in items) out.push(key);",
  "let last; for (last has in items); out.push(last);",
  'out.push(Record(items), #[1], "a" !in items, escape(items), data.a, BuiltInModule.import("js:json"));',
])("React Compiler memoizes a component with `%s`", (statement) => {
  const source = `import { escape } from "js:regexp";
    import data from "./package.json" with <type: "json">;
    import "./cycle.js";
    export function List({ items }) { const out = []; ${statement} return <ul>{out}</ul>; }`;
  const plugins = [[nativeRequire.resolve("babel-plugin-react-compiler"), { panicThreshold: "all_errors" }]];
  expect(compile(source, { filename: "List.jsx", plugins }).code).toMatch(/function List\(t0\) \{\s+const \$ = _c\(/);
});
