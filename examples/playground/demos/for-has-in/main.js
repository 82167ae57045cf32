const defaults = { milk: false };
const order = { __proto__: defaults, drink: "tea", sugar: 2 };

// for…in also gives the keys that an object inherits.
for (const key in order) console.log("in:", key);

// has in gives its own alone, and calls no method of it.
for (const key has in order) console.log("has in:", key);
