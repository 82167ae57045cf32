const fs = require("node:fs");
const { createProject } = require("../../../test/support/project.js");
const { commit, createRepository, ejectIn, git } = require("./support/command.js");

const MAIN = "const s = { a: { b: 1 } };\nconsole.log(JSON.stringify({ ...s, a.b: 2 }));\n";
const PRINTED = '{"a":{"b":2}}\n';

test("it rewrites in place, sums up, leaves no mention, and a second run changes nothing", () => {
  const project = createRepository({
    "src/main.js": MAIN,
    "src/data.js": 'export { default } from "./a.txt" with <type: "text">;\n',
    "src/plain.js": "export {};\n",
    "src/ignored/out.js": MAIN,
    ".gitignore": "ignored\n",
    "babel.config.json": '{\n  "presets": ["@demerara/babel-preset"]\n}\n',
  });
  fs.chmodSync(project.path("src/main.js"), 0o755);
  commit(project);
  expect(ejectIn(project, "src")).toMatchObject({
    status: 0,
    stdout: `Ejected 2 sites in 2 files:
  src/data.js (1)
  src/main.js (1)
Wrote src/update-in.js, for the updates that have no exact plain form.

Left to do by hand:
  src/data.js: The host must now load "./a.txt" as \`text\`.
  babel.config.json:2: Remove or replace: "presets": ["@demerara/babel-preset"]
`,
  });
  const changed = project.changed();
  expect(changed).toBe(" M src/data.js\n M src/main.js\n?? src/update-in.js\n");
  expect(project.node(["src/main.js"]).stdout).toBe(PRINTED);
  expect(project.read("src/main.js") + project.read("src/update-in.js")).not.toMatch(/demerara|Record/i);
  expect(project.read("src/ignored/out.js")).toBe(MAIN);
  expect(fs.statSync(project.path("src/main.js")).mode & 0o777).toBe(0o755);

  expect(ejectIn(project, "src")).toMatchObject({ status: 0, stdout: expect.stringContaining("Nothing to eject") });
  expect(project.changed()).toBe(changed);
});

test("--dry-run writes nothing, and prints a diff that git applies", () => {
  const project = createRepository({ "main.js": MAIN });
  const { status, stdout } = ejectIn(project, "--dry-run", ".");
  expect([status, project.changed()]).toEqual([0, ""]);
  git(project, ["apply"], stdout);
  expect(project.node(["main.js"]).stdout).toBe(PRINTED);
});

test("it refuses what git could not bring back, unless it is forced", () => {
  const project = createRepository({ "clean.js": MAIN, "edited.js": "", "staged.js": "" });
  for (const name of ["edited.js", "staged.js", "new.js"]) project.write(name, MAIN);
  git(project, ["add", "staged.js"]);
  const { status, stderr } = ejectIn(project, ".");
  expect(status).toBe(1);
  expect(stderr.match(/^\S+(?=: \[demerara\/eject-uncommitted\])/gm)).toEqual(["edited.js", "new.js", "staged.js"]);
  expect(project.read("clean.js")).toBe(MAIN);

  const outside = createProject({ "main.js": MAIN });
  expect(ejectIn(outside, ".")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not in a git repository"),
  });
  expect(ejectIn(outside, "--force", ".").status).toBe(0);
  expect(outside.node(["main.js"]).stdout).toBe(PRINTED);
});

test("it names every file that has an error, and writes none", () => {
  const broken = { "b.js": "x = { a.b: 1, ...s };", "c.js": "const = 1;", "d.js": Buffer.from("// \xe9\n", "latin1") };
  const project = createRepository({ "a.js": MAIN, ...broken });
  const { status, stderr } = ejectIn(project, ".");
  expect([status, project.changed()]).toEqual([1, ""]);
  expect(stderr).toMatch(
    /^b\.js: \[demerara\/path-before-spread\][^]*^c\.js: [^]*^d\.js: \[demerara\/source-encoding\]/m,
  );
});

test.each([[[]], [["missing"]], [["--froce", "."]], [["package.json"]]])("%j is a usage error", (args) => {
  const project = createProject({ "package.json": "{}" });
  expect(ejectIn(project, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining("Usage:") });
});

test("each encoding, byte-order mark and line end stays", () => {
  const encodings = {
    "8.js": (text) => Buffer.from(text),
    "le.js": (text) => Buffer.from(text, "utf16le"),
    "be.js": (text) => Buffer.from(text, "utf16le").swap16(),
  };
  const textWith = (test) =>
    `\uFEFF// é😀\r\nwhile (${test}) {\r\n${test === "true" ? "  const a = b();\r\n  if (!a) break;\r\n" : ""}  c(a);\r\n}\r\n`;
  const project = createRepository(
    Object.fromEntries(Object.entries(encodings).map(([name, encode]) => [name, encode(textWith("const a = b()"))])),
  );
  expect(ejectIn(project, ".").status).toBe(0);
  for (const [name, encode] of Object.entries(encodings))
    expect(fs.readFileSync(project.path(name))).toEqual(encode(textWith("true")));
});

test("a later run adds to the file of functions, unless that was edited or is the user's own", () => {
  const deletes = "console.log(JSON.stringify({ ...{ a: { b: 2 }, c: 1 }, delete c }));\n";
  const updates = "console.log(JSON.stringify({ ...{ a: { b: 1 } }, a.b += 1 }));\n";
  const project = createRepository({ "a.js": MAIN, "b.js": deletes, "c.js": updates, "update-in.js": "export {};\n" });
  ejectIn(project, "a.js");
  ejectIn(project, "b.js");
  const edited = `${project.read("update-in-2.js")}// Mine.\n`;
  project.write("update-in-2.js", edited);
  ejectIn(project, "c.js");
  expect(project.changed()).toBe(" M a.js\n M b.js\n M c.js\n?? update-in-2.js\n?? update-in-3.js\n");
  expect(project.read("update-in-2.js")).toBe(edited);
  for (const name of ["a.js", "b.js", "c.js"]) expect(project.node([name]).stdout).toBe(PRINTED);
});

test("it allows for the shims, records and getters of files that it was not given", () => {
  const project = createRepository({
    "shim.js": 'BuiltInModule.export("js:string", { reverse: () => "shimmed" });\n',
    "state.js": "export let reads = 0;\nexport const s = { get a() { reads++; return #{ b: 1 }; } };\n",
    "main.js": `import "./shim.js";
import { reverse } from "js:string";
import { reads, s } from "./state.js";
console.log(reverse(), { ...s, a.b: 2 }.a.b, reads, { ...s, a.b: 1 }.a === s.a);
`,
  });
  expect(ejectIn(project, "--assume-plain", "main.js").status).toBe(0);
  expect(ejectIn(project, "shim.js", "state.js").status).toBe(0);
  expect(project.node(["main.js"]).stdout).toBe("shimmed 2 1 true\n");
});

test("the changed statements follow the project's Prettier, and the others stay", () => {
  const project = createRepository({
    ".prettierrc": '{ "singleQuote": true, "semi": false, "printWidth": 40, "plugins": ["@demerara/prettier-plugin"] }',
    "a.js": 'export function f(s) {\n  const   kept = "x";\n  return { ...s, user.address.city: "Rome" };\n}\n',
  });
  expect(ejectIn(project, "--assume-plain", ".").status).toBe(0);
  expect(project.read("a.js")).toBe(`export function f(s) {
  const   kept = "x";
  return {
    ...s,
    user: {
      ...s.user,
      address: {
        ...s.user.address,
        city: 'Rome',
      },
    },
  }
}
`);
});

test("the scripts of a component are ejected, and its markup is not", () => {
  const component = (code) => `<template>a !in b</template>\n<script setup lang="ts">\nconst c = ${code};\n</script>\n`;
  const project = createRepository({ "A.vue": component("a !in b") });
  expect(ejectIn(project, ".").status).toBe(0);
  expect(project.read("A.vue")).toBe(component("!(a in b)"));
});
