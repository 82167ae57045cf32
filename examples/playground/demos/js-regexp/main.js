import { escape, partial, replacer, tag } from "js:regexp";

// A string in a hole is literal. A RegExp keeps its meaning.
const typed = "C++";
const version = /\d+/;
const pattern = tag("g")`(?<name>${typed}) (?<version>${version})`;

const text = "C 17, C++ 20 and C++ 23";
console.log(text.match(pattern));
console.log(
  text.replace(pattern, replacer(pattern, "$<name>$<version>")),
);
console.log(escape("(1+1)"));

// While a field is being typed: can it still come right?
console.log(
  ["12:", "12:30", "12.3"].map((time) => partial(/\d\d:\d\d/)(time)),
);

// replace() alone would turn this typo into an empty string.
try {
  replacer(pattern, "$<verison>");
} catch (error) {
  console.log(error);
}
