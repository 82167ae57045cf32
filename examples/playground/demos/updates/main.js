const todos = [
  { id: 1, text: "boil", done: false },
  { id: 2, text: "pour", done: false },
];

// value.{ } copies any container. A function finds an element.
console.log(todos.{ [(todo) => todo.id === 2].done: true }[1]);

const state = { rooms: {}, draft: null, visits: 1, cart: ["tea"] };

console.log({
  ...state,
  // A merge creates its last step if need be.
  rooms.kitchen.{ topic: "Scones" },
  // ?. skips the entry, as there is no draft.
  draft?.title: "Untitled",
  // The old value, by an operator or by a name.
  visits += 1,
  cart as items: [...items, "sugar"],
});

console.log(state);
