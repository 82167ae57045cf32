import { render } from "preact-render-to-string";

interface State {
  todos: Record<string, { done: boolean }>;
}

function finish(state: State, name: string): State {
  // TypeScript alone reads this as `name! in`, the opposite.
  if (name !in state.todos) return state;
  return { ...state, todos[name].done: true };
}

function List({ todos }: State) {
  return Object.entries(todos).map(([name, { done }]) => (
    <li key={name}>{done ? <s>{name}</s> : name}</li>
  ));
}

const state = {
  todos: { boil: { done: false }, pour: { done: false } },
};

console.log(render(<List {...finish(state, "boil")} />));
console.log(finish(state, "stir") === state);
