import {
  canonicalize,
  parse,
  parseImmutable,
  rawJSON,
  stringify,
} from "js:json";

// Two services send the same payment, each in its own way.
const first = '{ "to": "Ada", "amounts": [1.50, 2e1] }';
const second = '{"amounts":[1.5,20],"to":"Ada"}';

// RFC 8785 gives both one text, which can be hashed or signed.
console.log(canonicalize(JSON.parse(first)));
console.log(canonicalize(JSON.parse(second)));

// As records and tuples, they are one value.
console.log(parseImmutable(first));
console.log(parseImmutable(first) === parseImmutable(second));

// A reviver sees the source text, so a big number keeps its digits.
const id = parse("9007199254740993", (key, value, { source }) =>
  BigInt(source),
);
console.log(stringify({ next: rawJSON(String(id + 2n)) }));
