const repeat = (count, unit) => Array.from({ length: count }, (_, index) => unit(index)).join("\n");

/** A file of `count` small functions, with a construct on nearly every line, and the same file in standard code. */
export function denseFile(count) {
  const source = repeat(
    count,
    (n) => `export function reduce${n}(state, { id, text, x, y }) {
  if (id !in state.todos) return state;
  if (text !instanceof Error) return { ...state, todos[id].text: text, meta.edits: state.meta.edits + ${n} };
  const point = #{ x, y, tags: #["moved", id] };
  if (point === #{ x: ${n}, y: 0, tags: #[] }) return { ...state, delete drafts[id] };
  return { ...state, view.cursor.at: point };
}`,
  );
  const byHand = repeat(
    count,
    (n) => `export function reduce${n}(state, { id, text, x, y }) {
  if (!(id in state.todos)) return state;
  if (!(text instanceof Error)) {
    return {
      ...state,
      todos: { ...state.todos, [id]: { ...state.todos[id], text: text } },
      meta: { ...state.meta, edits: state.meta.edits + ${n} },
    };
  }
  const point = Record({ x, y, tags: Tuple("moved", id) });
  if (point === Record({ x: ${n}, y: 0, tags: Tuple() })) {
    const { [id]: removed, ...drafts } = state.drafts;
    return { ...state, drafts };
  }
  return { ...state, view: { ...state.view, cursor: { ...state.view.cursor, at: point } } };
}`,
  );
  return {
    source: `import { escape } from "js:regexp";\nexport { escape };\n${source}`,
    byHand: `import { escape, Record, Tuple } from "./library.mjs";\nexport { escape };\n${byHand}`,
  };
}

/** Files that hold `count` of something that could make the compiler's time grow faster than the file. */
export const GROWING = {
  "Dense file, constructs": (count) => denseFile(count / 10).source,
  "Constructs in one function": (count) =>
    `export function run(s, k) {\n${repeat(count / 2, (n) => `s = { ...s, a[k].b: #[k, ${n}] };`)}\n}`,
  "Look-alikes, after one construct": (count) =>
    `#[];\n${repeat(count / 4, () => "switch (x) { case x, a.b: { f(), delete a.b } /'#[a]/.test(of / 2); }")}`,
  "Items of one tuple": (count) => `export default #[${repeat(count, (n) => `${n},`)}];`,
};
