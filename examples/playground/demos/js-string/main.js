import { cooked, reverse } from "js:string";

// This é is two code points: an e, and then its accent.
const word = "cafe\u0301s";
console.log("By code point:", [...word].reverse().join(""));
console.log("By grapheme:", reverse(word));

// cooked is what a template does when it has no tag.
const url = (parts, ...values) =>
  cooked(parts, ...values.map(encodeURIComponent));
console.log(url`/search?q=${"tea & cake"}`);
