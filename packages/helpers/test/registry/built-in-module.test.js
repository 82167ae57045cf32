let BuiltInModule;
beforeEach(() => {
  delete globalThis[Symbol.for("demerara.registry.v1")];
  ({ BuiltInModule } = require("@demerara/helpers"));
});

const OTHER_SPECIFIERS = ["node:fs", "json", "./json.js", "JS:json", " js:json", "js:", "", undefined, 1, ["js:json"]];

test.each(OTHER_SPECIFIERS.map((specifier) => [specifier]))("%p is no built-in module", (specifier) => {
  expect(BuiltInModule.hasModule(specifier)).toBe(false);
  expect(() => BuiltInModule.import(specifier)).toThrow('"js:name" or "std:name"');
  expect(() => BuiltInModule.export(specifier, {})).toThrow(TypeError);
  expect(() => BuiltInModule.freezeModules(specifier)).toThrow(TypeError);
});

test.each(["js:__proto__", "std:constructor", "js:json/"])("%s is there only once it is exported", (specifier) => {
  expect(BuiltInModule.hasModule(specifier)).toBe(false);
  expect(() => BuiltInModule.import(specifier)).toThrow(`"${specifier}". Nearest names:`);
  BuiltInModule.export(specifier, { a: 1 });
  expect(BuiltInModule.import(specifier).a).toBe(1);
});

test("every js: module is a std: module, but not the other way round", () => {
  BuiltInModule.export("js:pure", {});
  BuiltInModule.export("std:hosted", {});
  expect(BuiltInModule.import("std:pure")).toBe(BuiltInModule.import("js:pure"));
  expect(BuiltInModule.import("std:json")).toBe(BuiltInModule.import("js:json"));
  expect(["js:hosted", "js:kv-storage"].map(BuiltInModule.hasModule)).toEqual([false, false]);
});

test("a namespace is a frozen snapshot of the exports, which stay as they were", () => {
  const exports = { b: [], a: 1 };
  BuiltInModule.export("js:own", exports);
  exports.a = 2;
  const namespace = BuiltInModule.import("js:own");
  expect(Object.entries(namespace)).toEqual([
    ["a", 1],
    ["b", []],
  ]);
  expect([namespace, exports, exports.b].map(Object.isFrozen)).toEqual([true, false, false]);
  expect([Object.getPrototypeOf(namespace), namespace[Symbol.toStringTag]]).toEqual([null, "Module"]);
});

test("an export that fails changes nothing", () => {
  const shipped = BuiltInModule.import("js:json");
  const unreadable = Object.defineProperty({}, "a", { enumerable: true, get: () => JSON.parse("") });
  expect(() => BuiltInModule.export("js:json", null)).toThrow("must be an object, not null");
  expect(() => BuiltInModule.export("js:json", unreadable)).toThrow(SyntaxError);
  expect(BuiltInModule.import("js:json")).toBe(shipped);
});

test("a module is frozen under both prefixes, even before it exists", () => {
  BuiltInModule.freezeModules("std:json", "js:later");
  for (const specifier of ["js:json", "std:json", "js:later", "std:later"]) {
    expect(() => BuiltInModule.export(specifier, {})).toThrow(`"${specifier}": it was frozen`);
  }
  BuiltInModule.export("js:string", {});
  BuiltInModule.freezeModules();
  expect(() => BuiltInModule.export("js:string", {})).toThrow("frozen");
});

test("a call of freezeModules with a bad specifier freezes nothing", () => {
  expect(() => BuiltInModule.freezeModules("js:json", "json")).toThrow('"json"');
  BuiltInModule.export("js:json", { a: 1 });
  expect(BuiltInModule.import("js:json").a).toBe(1);
});

test("a second copy of the helpers has the same modules, shims and locks", () => {
  const shipped = BuiltInModule.import("js:string");
  BuiltInModule.export("js:own", { a: 1 });
  BuiltInModule.freezeModules();
  jest.resetModules();
  const other = require("@demerara/helpers").BuiltInModule;
  expect(other).not.toBe(BuiltInModule);
  expect(other.import("js:string")).toBe(shipped);
  expect(other.import("js:own").a).toBe(1);
  expect(() => other.export("js:own", {})).toThrow("frozen");
});

test("an unknown name lists shims among the nearest", () => {
  BuiltInModule.export("std:clipboard", {});
  expect(() => BuiltInModule.import("std:clipbord")).toThrow("Nearest names: std:clipboard,");
});
