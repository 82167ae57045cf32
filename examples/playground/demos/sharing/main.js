import { showSharing } from "playground";

const before = {
  user: { name: "Ada", theme: "dark" },
  todos: [
    { text: "Buy sugar", done: false },
    { text: "Make tea", done: false },
  ],
};

// Try user.theme: "light", or delete todos[0].
const after = { ...before, todos[1].done: true };

// The colours come from comparing the two with ===.
showSharing(before, after);

// So a memoised view of the user need not draw again.
console.log("Same user:", after.user === before.user);
