const { spawnSync } = require("node:child_process");
const { nodeOf } = require("../../../../test/support/programs.js");

/** Runs in a Node that has source text access. It hides that while the library loads, and so gets the polyfills. */
function compareWithEngine() {
  const assert = require("node:assert/strict");
  const fc = require("fast-check");
  const engine = Object.fromEntries(["parse", "stringify", "rawJSON", "isRawJSON"].map((name) => [name, JSON[name]]));
  delete JSON.rawJSON;
  delete JSON.isRawJSON;
  const library = require("@demerara/helpers/js/json");
  for (const name of Object.keys(engine)) assert(engine[name] && library[name] !== engine[name]);

  const outcomeOf = (run, json) => {
    const calls = [];
    try {
      return { calls, result: run(json, calls) };
    } catch (error) {
      return { calls, error: error.name };
    }
  };
  const check = (inputs, run) => {
    const property = fc.property(inputs, (input) =>
      assert.deepEqual(outcomeOf(run(input), library), outcomeOf(run(input), engine)),
    );
    fc.assert(property, { seed: 17, numRuns: 3000 });
  };

  const spellings = fc.constantFrom("-0", "1.0", "1E+2", "12345678901234567890", "1e999", '"\\u0061\\\\"', '"]:,"');
  const primitive = fc.oneof(spellings, fc.json({ maxDepth: 0 }));
  const key = fc.constantFrom("a", "b", "0", "1", "", "__proto__");
  const { text } = fc.letrec((tie) => ({
    text: fc.oneof({ maxDepth: 3 }, primitive, tie("array"), tie("object")),
    array: fc.array(tie("text"), { maxLength: 4 }).map((items) => `[ ${items.join(",\n")}]`),
    object: fc
      .uniqueArray(fc.tuple(key, tie("text")), { selector: ([name]) => name })
      .map((members) => `{${members.map(([name, value]) => `"${name}"\t: ${value}`)} }`),
  }));
  const anyText = fc.oneof(
    text,
    text,
    text.map((whole) => whole.slice(1)),
    fc.string(),
  );

  check(
    fc.tuple(anyText, key, key),
    ([source, dropped, overwritten]) =>
      (json, calls) =>
        json.parse(source, function (name, value, context) {
          calls.push([name, context]);
          if (name === "a" && Object.hasOwn(this, overwritten)) this[overwritten] = ["put ahead"];
          return name === dropped ? undefined : value;
        }),
  );

  check(anyText, (source) => (json) => {
    const raw = json.rawJSON(source);
    return [
      Object.getOwnPropertyDescriptors(raw),
      Object.getPrototypeOf(raw),
      json.isRawJSON(raw),
      json.stringify(raw),
    ];
  });

  const anything = fc.anything({ key, withBigInt: true, withBoxedValues: true, withDate: true, withSparseArray: true });
  const space = fc.oneof(fc.integer({ min: -1, max: 12 }), fc.string({ maxLength: 12 }), fc.constant(Object(2)));
  const keys = fc.option(fc.array(fc.oneof(key, fc.nat(1), key.map(Object), fc.boolean())));
  check(
    fc.tuple(anything, keys, space),
    ([value, list, gap]) =>
      (json) =>
        json.stringify({ a: value, b: json.rawJSON("1.0") }, list, gap),
  );
  check(fc.tuple(anything, space), ([value, gap]) => (json, calls) => {
    const replacer = (name, item) => (calls.push(name), typeof item === "bigint" ? json.rawJSON(item) : item);
    return json.stringify(value, replacer, gap);
  });
  console.log("same");
}

test("parse, stringify, rawJSON and isRawJSON do what those of Node 24 do", () => {
  const result = spawnSync(nodeOf(24), ["-e", `(${compareWithEngine})()`], { cwd: __dirname, encoding: "utf8" });
  expect(result).toMatchObject({ stdout: "same\n", stderr: "" });
});
