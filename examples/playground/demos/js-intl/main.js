import { supportedValuesOf } from "js:intl";

const units = supportedValuesOf("unit");

// Intl.NumberFormat throws for a unit that it does not know.
function amount(value, unit) {
  if (!units.includes(unit)) return `${value} × ${unit}`;
  const options = { style: "unit", unit, unitDisplay: "long" };
  return new Intl.NumberFormat("en", options).format(value);
}

console.log(amount(125, "gram"));
console.log(amount(180, "celsius"));
console.log(amount(2, "teaspoon"));
