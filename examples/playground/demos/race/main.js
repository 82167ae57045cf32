import { produce, setAutoFreeze } from "immer";
import { showChart } from "playground";
import { race } from "./race.js";

const todos = Array.from({ length: 20 }, () => ({ votes: 0 }));
const start = { user: "Ada", board: { title: "Today", todos } };

const path = (state, i, votes) => ({
  ...state,
  board.todos[i].votes: votes,
});

const spread = (state, i, votes) => {
  const todos = state.board.todos.slice();
  todos[i] = { ...todos[i], votes };
  return { ...state, board: { ...state.board, todos } };
};

// The others freeze nothing, so Immer need not either.
setAutoFreeze(false);
const immer = (state, i, votes) =>
  produce(state, (draft) => {
    draft.board.todos[i].votes = votes;
  });

const times = await race(start, {
  "Deep path": path,
  "Hand-written spread": spread,
  Immer: immer,
});
showChart("Time for one update (shorter is better)", "ns", times);
