import { Record, Tuple } from "js:record-tuple";

// Two query strings that ask the same thing are one record.
const queryOf = (text) =>
  Record.fromEntries(new URLSearchParams(text));
console.log(queryOf("sort=price&q=tea"));
console.log(
  queryOf("sort=price&q=tea") === queryOf("q=tea&sort=price"),
);

// Two anagrams are one tuple of sorted letters.
const lettersOf = (word) => Tuple.from(word).toSorted();
console.log(lettersOf("tea"));
console.log(lettersOf("tea") === lettersOf("eat"));
