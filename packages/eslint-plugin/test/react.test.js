const { nativeRequire } = require("../../../test/support/babel.js");
const { demerara, linter } = require("./lint.js");

const hooks = nativeRequire("eslint-plugin-react-hooks");

const lint = (source, name) =>
  linter.verify(source, [demerara.configs.recommended, hooks.configs.flat.recommended], name);

describe.each(["input.jsx", "input.tsx"])("React's rules in %s", (name) => {
  test.each([
    ["", 'const a = "k" !in props;'],
    ["", "const a = #{ b: #[props.c] };"],
    ["", "const a = { ...props, b.c: 1, delete d, e?.[props.k].f: 2, g.{ h: 1 }, n += 1, m as m: m + 1 };"],
    ["", "const a = props.list.{ [(item) => item.on].on: false }.b?.{ c: 1 };"],
    ["", "let a; if (const b = props.b) a = b; while (const c = props.next(); c > 1) a = c;"],
    ["", "let a; for (const key has in props) a = key;"],
    ['import data from "./a.json" with <type: "json">; export ** from "./B.js";', "const a = data;"],
  ])("find the same faults beside %s %s", (header, code) => {
    const before = `  const ref = useRef(0); ${code} `;
    const source = `import { useRef } from "react"; ${header}
export function Panel(props) {
${before}props.count = 1;
  return <p title={a}>{ref.current}</p>;
}`;
    const reports = lint(source, name);
    expect(reports.map(({ ruleId, line, column }) => `${line}:${column} ${ruleId}`)).toEqual([
      `3:${before.length + 1} react-hooks/immutability`,
      "4:24 react-hooks/refs",
    ]);
    expect(reports[0].message).not.toMatch(/useRef\(0\)|\$demerara/);
  });

  test("see into an update, and find no fault in a sound one", () => {
    const source = `import { useEffect, useRef, useState } from "react";
export function Panel({ id }) {
  const ref = useRef(0);
  const [state, setState] = useState({});
  useEffect(() => subscribe(() => setState((now) => now.{ seen[id] as n: n + 1 })), []);
  return <p onClick={() => setState(state.{ n += ref.current })}>{state.{ a.b: ref.current }.a}</p>;
}`;
    expect([...new Set(lint(source, name).map(({ ruleId, line }) => `${line} ${ruleId}`))]).toEqual([
      "5 react-hooks/exhaustive-deps",
      "6 react-hooks/refs",
    ]);
  });
});
