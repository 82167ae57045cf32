import { Temporal } from "js:temporal";
import { legacy_createStore as createStore } from "redux";
import { board, byLabels } from "./board.js";

let store;
beforeEach(() => {
  store = createStore(board);
  for (const id of ["a", "b", "c"]) store.dispatch({ type: "added", id, title: `Task ${id}` });
});

function after(...actions) {
  for (const action of actions) store.dispatch(action);
  return store.getState();
}

test("moving a card copies what changes, and shares the rest", () => {
  const before = store.getState();
  const { columns, tasks } = after({ type: "moved", id: "b", to: "doing" });
  expect([columns.todo.cards, columns.doing.cards]).toEqual([["a", "c"], ["b"]]);
  expect(before.columns.todo.cards).toEqual(["a", "b", "c"]);
  expect(columns.done).toBe(before.columns.done);
  expect(tasks.a).toBe(before.tasks.a);
});

test("a full column takes no more cards, and one with no limit does", () => {
  const full = after({ type: "moved", id: "a", to: "doing" }, { type: "moved", id: "b", to: "doing" });
  expect(after({ type: "moved", id: "c", to: "doing" })).toBe(full);
  expect(after({ type: "moved", id: "c", to: "done" }).tasks.c.column).toBe("done");
});

test("removing a task removes its card", () => {
  const { columns, tasks } = after({ type: "removed", id: "a" });
  expect(columns.todo.cards).toEqual(["b", "c"]);
  expect("a" !in tasks).toMatchInlineSnapshot(`true`);
});

test("a task is due on its own day", () => {
  const { due } = after({ type: "scheduled", id: "a", due: "2030-05-01" }).tasks.a;
  expect(due).toEqual(new Temporal.PlainDate(2030, 5, 1));
  expect(due).not.toEqual(new Temporal.PlainDate(2030, 5, 2));
});

test("an unknown task or action, or a repeated id, changes nothing", () => {
  const before = store.getState();
  expect(after({ type: "removed", id: "z" }, { type: "waved", id: "a" }, { type: "added", id: "a" })).toBe(before);
});

test("tasks with the same labels are one group", () => {
  const state = after(
    { type: "labelled", id: "a", labels: ["ui", "bug"] },
    { type: "labelled", id: "c", labels: ["bug", "ui", "bug"] },
  );
  expect(byLabels(state).get(#["bug", "ui"])).toEqual(["a", "c"]);
});
