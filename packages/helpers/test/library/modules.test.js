const fs = require("node:fs");
const path = require("node:path");
const { LIBRARY } = require("@demerara/helpers/library");
const { compile, nativeRequire, root } = require("../../../../test/support/babel.js");
const { createProject } = require("../../../../test/support/project.js");

const specifiers = Object.keys(LIBRARY);
const entryOf = (specifier) => `@demerara/helpers/${specifier.replace(":", "/")}`;

function outputOf(script) {
  const { stdout, stderr } = createProject({ "main.mjs": script }).node(["main.mjs"]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test("the list has every module's file", () => {
  const files = ["js", "std"].flatMap((prefix) =>
    fs
      .readdirSync(path.join(__dirname, "../../src/library", prefix))
      .map((name) => `${prefix}:${path.parse(name).name}`),
  );
  expect(files.sort()).toEqual(specifiers.toSorted());
});

test.each(specifiers)("%s has the listed exports in CommonJS, inside Jest", (specifier) => {
  expect(Object.keys(require(entryOf(specifier))).sort()).toEqual(LIBRARY[specifier].toSorted());
});

test("as ES modules, they have the listed exports and patch no global", () => {
  const { exports, before, after } = outputOf(`
    const owners = [globalThis, Intl, JSON, ...[Date, RegExp, String, Uint8Array].flatMap((type) => [type, type.prototype])];
    const names = () => owners.flatMap(Object.getOwnPropertyNames);
    const before = names();
    const modules = await Promise.all(${JSON.stringify(specifiers.map(entryOf))}.map((entry) => import(entry)));
    console.log(JSON.stringify({ exports: modules.map(Object.keys), before, after: names() }));`);
  expect(exports).toEqual(specifiers.map((specifier) => LIBRARY[specifier].toSorted()));
  expect(after).toEqual(before);
});

test("each gives the engine's implementation where there is one", () => {
  const results = outputOf(`
    const native = () => "native";
    RegExp.escape = Uint8Array.fromBase64 = Uint8Array.fromHex = Intl.supportedValuesOf = globalThis.Temporal = native;
    Uint8Array.prototype.toBase64 = Uint8Array.prototype.toHex = native;
    JSON.rawJSON = JSON.isRawJSON = native;
    globalThis.AsyncContext = { Snapshot: native, Variable: native };
    const library = {};
    for (const entry of ${JSON.stringify(specifiers.map(entryOf))}) Object.assign(library, await import(entry));
    const names = "escape fromBase64 fromHex toBase64 toHex supportedValuesOf Temporal Snapshot Variable rawJSON isRawJSON".split(" ");
    console.log(JSON.stringify(names.map((name) => library[name](new Uint8Array()))));`);
  expect(results).toEqual(Array(11).fill("native"));
});

test("a program may install the encoders as the standard's methods", () => {
  const results = outputOf(`
    const encoding = await import(${JSON.stringify(entryOf("js:encoding"))});
    for (const name of ["toBase64", "toHex"]) {
      Uint8Array.prototype[name] = function () { return encoding[name](this); };
    }
    console.log(JSON.stringify([Uint8Array.of(255).toBase64(), Uint8Array.of(255).toHex()]));`);
  expect(results).toEqual(["/w==", "ff"]);
});

test("Temporal has time zones and other calendars", () => {
  const { Temporal } = require("@demerara/helpers/js/temporal");
  const evening = Temporal.ZonedDateTime.from("2027-03-27T20:00[Europe/Berlin]");
  expect(evening.add({ hours: 12 }).hour).toBe(9);
  expect(evening.withCalendar("hebrew").year).toBe(5787);
});

test("no function looks at its argument's constructor, and so at Symbol.species", () => {
  const { apply, assign, canonicalize, diff, interleave, replacer, tag, toBase64, toHex } = Object.assign(
    {},
    ...specifiers.map((specifier) => require(entryOf(specifier))),
  );
  const get = jest.fn();
  const [bytes, list, map, regexp] = [Uint8Array.of(1), [1], new Map([[1, 2]]), /a/].map((value) =>
    Object.defineProperty(value, "constructor", { get }),
  );
  const results = [toBase64(bytes), toHex(bytes), canonicalize(list), ...interleave(list), assign(map, map).size];
  expect(results).toEqual(["AQ==", "01", "[1]", 1, 1]);
  expect("a".replace(tag`${regexp}`, replacer(regexp, "$&$&"))).toBe("aa");
  expect(apply(list, diff(list, [1, 2]))).toEqual([1, 2]);
  expect(get).not.toHaveBeenCalled();
});

test.each(specifiers)("a static import of %s sees a shim of each export, which freezing then keeps", (specifier) => {
  const names = LIBRARY[specifier];
  const shim = Object.fromEntries(names.map((name) => [name, `shimmed ${name}`]));
  const project = createProject({
    "user.js": compile(`export { ${names} } from "${specifier}";`, {
      plugins: [nativeRequire.resolve("@babel/plugin-transform-modules-commonjs")],
    }).code,
  });
  const { BuiltInModule } = require("@demerara/helpers");
  expect(Object.keys(BuiltInModule.import(specifier))).toEqual(names.toSorted());

  BuiltInModule.export(specifier, shim);
  BuiltInModule.freezeModules(specifier);
  expect(() => BuiltInModule.export(specifier, {})).toThrow(specifier);
  expect({ ...BuiltInModule.import(specifier.replace("js:", "std:")) }).toEqual(shim);
  expect({ ...require(project.path("user.js")) }).toEqual(shim);
});

test.each(specifiers)("the manual has an example that imports and uses each export of %s", (specifier) => {
  const page = fs
    .readdirSync(path.join(root, "docs"))
    .filter((name) => /^(built-in-modules|host-modules|json|regexp)\.md$/.test(name))
    .map((name) => fs.readFileSync(path.join(root, "docs", name), "utf8"))
    .join("\n");
  const examples = [...page.matchAll(new RegExp(`^\`\`\`js\\nimport (.*) from "${specifier}";([^]*?)^\`\`\``, "gm"))];
  const shown = examples.flatMap(([, clause, code]) =>
    clause
      .match(/\w+/g)
      .filter((name) => code.includes(name))
      .map((name) => (clause.startsWith(name) ? "default" : name)),
  );
  expect(new Set(shown)).toEqual(new Set(LIBRARY[specifier]));
});
