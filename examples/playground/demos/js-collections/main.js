import { assign } from "js:collections";

const defaults = new Map([["size", "small"]]);
console.log(assign(new Map(), defaults, { milk: true }));

// Object.assign lets this request set the prototype.
const request = JSON.parse('{ "__proto__": { "admin": true } }');
console.log("Object.assign:", Object.assign({}, request).admin);
console.log("assign:", assign({}, request).admin);
