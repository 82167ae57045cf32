// Uses the built library as its users do: in standard JavaScript, by the package's name.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import test from "node:test";
import { convert, dimensionOf } from "convert-units";

test("converts between units of one dimension", () => {
  assert.equal(convert(36, "km/h", "m/s"), 10);
  assert.equal(convert(1, "kW*h", "J"), 3_600_000);
});

test("refuses other units", () => {
  assert.throws(() => convert(1, "km/h", "kg"), /Cannot convert km\/h to kg/);
  assert.throws(() => convert(1, "m", "furlong"), /"furlong" is unknown/);
});

test("the ES module and the CommonJS build give the same records", () => {
  const required = createRequire(import.meta.url)("convert-units");
  assert.equal(required.dimensionOf("J/s"), dimensionOf("W"));
  assert.equal(required.dimensionOf("m/s*h"), dimensionOf("mi"));
});
