// Four spellings, one meaning.
import recipe from "./recipe.json" with { type: "json" };
import again from "./recipe.json" assert { type: "json" };
import note from "./note.txt" with <type: "text">;
import bytes from "./note.txt" with type: "bytes";

console.log(recipe);
console.log("One instance:", recipe === again);
console.log(note.trim());
console.log(bytes.slice(0, 4));

// On a page, this gives a CSSStyleSheet. This code runs
// in a worker, which has no such class, and is told so.
try {
  await import("./theme.css", { with: { type: "css" } });
} catch (error) {
  console.log(error);
}

// Now take a comma out of recipe.json.
