// A component for each construct. Each is called with `PROPS`, then with them again, then with another `n`.

const PROPS = {
  state: { user: { name: "Ada", n: 0 }, todos: [{ id: 1, n: 0 }], draft: null },
  action: { id: 1, patch: { more: true } },
  n: 1,
};

/** By name: the statements that give `value`, and the part of `value` that follows `n`. */
const BODIES = {
  Path: ["const value = { ...state, user.n: n };", "value.user.n"],
  Paths: [
    "const value = { ...state, todos[action.id - 1].n: n, user.name: action.id, delete draft };",
    "value.todos[0].n",
  ],
  NoSpread: ["const value = { a[action.id].n: n };", "value.a[1].n"],
  Update: ["const value = state.todos.{ [(todo) => todo.id === action.id].n: n };", "value[0].n"],
  OptionalUpdate: ["const value = state?.user.{ n };", "value.n"],
  UpdateOfOptionalCall: ["const value = state.todos.at?.(0).{ n };", "value.n"],
  Merge: ["const value = { ...state, draft.{ n, ...action.patch } };", "value.draft.n"],
  OptionalStep: ["const value = { ...state, draft?.n: action.none.n, user?.n: n };", "value.user.n"],
  OldValue: ["const value = { ...state, user.n as old: old + n };", "value.user.n"],
  Compound: ["const value = { ...state, user.n += n, user.tags ??= [], user.name &&= action.id };", "value.user.n"],
  HookInUpdate: ["const value = useSame(state.user.{ n: useSame(n), name as name: useSame(name) }.n);", "value"],
  InCallback: ["const value = [state].map((each) => ({ ...each, user.n += n }));", "value[0].user.n"],
  InDefault: ["const make = (at = #[0], given = { a.b: 1 }) => [n, at, given]; const value = make();", "value[0]"],
  Records: ["const value = #{ n, list: #[n] };", "value.n"],
  ConstantRecord: ["const value = [#{ a: #[1, 2] }, n];", "value[1]"],
  RecordPath: ["const value = #{ ...#{ a: #{ n: 0 } }, a.n: n };", "value.a.n"],
  RecordMerge: ["const value = #{ ...#{}, a.{ n } };", "value.a.n"],
  FreeTuple: ["const value = Tuple.of(n);", "value[0]"],
  NegatedIn: ['const value = ["none" !in state && state !instanceof Map && n];', "value[0]"],
  IfDeclaration: ["let value; if (const { user } = state; user) value = [n]; else value = [];", "value[0]"],
  WhileDeclaration: ["const [rest, value] = [[n], []]; while (const next = rest.pop()) value.push(next);", "value[0]"],
  HasIn: ["const value = []; for (const key has in action) value.push(n, key);", "value[0]"],
  BuiltInModule: ["const value = [n, escape(state.user.name)];", "value[0]"],
  DataModule: ["const value = [n, data];", "value[0]"],
};

const SOURCE = `import { escape } from "js:regexp";
import data from "./data.json" with <type: "json">;
const useSame = (value) => value;
${Object.entries(BODIES)
  .map(
    ([name, [body, part]]) => `export function With${name}({ state, action, n }) {
  ${body}
  return <p title={${part}} data-value={value} />;
}`,
  )
  .join("\n")}
`;

const FILES = { "data.json": "{}", "components.jsx": SOURCE };

/** A program that calls each component of the module `file`, with one cache for all three calls as React has. */
const renderer = (file) => `
import React from "react";
import * as components from "${file}";

const props = ${JSON.stringify(PROPS)};
const seen = {};
for (const [name, component] of Object.entries(components)) {
  let cache;
  const useMemoCache = (size) => (cache ??= Array(size).fill(Symbol.for("react.memo_cache_sentinel")));
  React.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE.H = { useMemoCache };
  const [first, same, other] = [1, 1, 2].map((n) => component({ ...props, n }));
  seen[name] = { isMemoized: first === same, results: [first.props.title, other.props.title] };
}
console.log(JSON.stringify(seen));
`;

/** What the program must print. */
const EXPECTED = Object.fromEntries(
  Object.keys(BODIES).map((name) => [`With${name}`, { isMemoized: true, results: [1, 2] }]),
);

module.exports = { EXPECTED, FILES, renderer };
