import { canonicalize, parseImmutable } from "js:json";

// Two services send the same payment, each in its own way.
const first = '{ "to": "Ada", "amounts": [1.50, 2e1] }';
const second = '{"amounts":[1.5,20],"to":"Ada"}';

// RFC 8785 gives both one text, which can be hashed or signed.
console.log(canonicalize(JSON.parse(first)));
console.log(canonicalize(JSON.parse(second)));

// As records and tuples, they are one value.
console.log(parseImmutable(first));
console.log(parseImmutable(first) === parseImmutable(second));
