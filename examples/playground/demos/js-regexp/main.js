import { escape, replacer, tag } from "js:regexp";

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

// replace() alone would turn this typo into an empty string.
try {
  replacer(pattern, "$<verison>");
} catch (error) {
  console.log(error);
}
