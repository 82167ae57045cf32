const stock = { tea: 12, sugar: 0 };

for (const item of ["tea", "sugar", "coffee"]) {
  // The slip `!item in stock` would ask for the key "false".
  if (item !in stock) console.log("We never sell", item);
}

function toError(thrown) {
  return thrown !instanceof Error ? new Error(thrown) : thrown;
}

console.log(toError("Out of sugar"));
console.log(toError(new RangeError("Too much sugar")));
