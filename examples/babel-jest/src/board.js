import { Temporal } from "js:temporal";
import columns from "./columns.json" with <type: "json">;

const initialState = { columns, tasks: {} };

/** The Redux reducer of a task board. An action that cannot apply gives the same state back. */
export function board(state = initialState, { type, id, ...details }) {
  if (type === "added") return id in state.tasks ? state : add(state, id, details.title);
  if (id !in state.tasks) return state;

  switch (type) {
    case "labelled":
      return { ...state, tasks[id].labels: Tuple.from(new Set(details.labels)).toSorted() };
    case "scheduled":
      return { ...state, tasks[id].due: Temporal.PlainDate.from(details.due) };
    case "moved":
      return hasRoom(state, details.to) ? putIn(takeOut(state, id), id, details.to) : state;
    case "removed":
      return { ...takeOut(state, id), delete tasks[id] };
    default:
      return state;
  }
}

/** The ids of the tasks, by their set of labels. Equal tuples are one value, so they are one key. */
export function byLabels({ tasks }) {
  const groups = new Map();
  for (const [id, { labels }] of Object.entries(tasks)) groups.set(labels, [...(groups.get(labels) ?? []), id]);
  return groups;
}

function add(state, id, title) {
  return putIn({ ...state, tasks[id]: { title, labels: #[] } }, id, "todo");
}

function hasRoom({ columns }, column) {
  return column in columns && columns[column].cards.length < (columns[column].limit ?? Infinity);
}

function putIn(state, id, column) {
  const end = state.columns[column].cards.length;
  return { ...state, columns[column].cards[end]: id, tasks[id].column: column };
}

function takeOut(state, id) {
  const { column } = state.tasks[id];
  return { ...state, delete columns[column].cards[state.columns[column].cards.indexOf(id)] };
}
