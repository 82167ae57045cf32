const { testPrograms } = require("./test-programs.js");

const FILES = {
  "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/data/*"], "shared": ["./shared.txt"] } } }',
  "src/data/list.json": "[]",
  "src/data/note.txt": "note",
  "src/data/track #1.txt": "track",
  "src/data/script.js": "throw 1;",
  "shared.txt": "shared",
};

const everyRoute = (extension) => `
  import list from "./data/list.json" with { type: "json" };
  import aliased from "@/list.json" with <type: "json">;
  import imported from "#data/list.json" with { type: "json" };
  import * as namespace from "../src/data/list.json" with { type: "json" };
  import passed from "./deep/pass.js";
  import bytes from "./data/note.txt" with { type: "bytes" };
  import note from "@/note.txt" with { type: "text" };
  import track from "./data/track #1.txt" with { type: "text" };
  import script from "./data/script.js" with { type: "text" };
  import shared from "shared" with { type: "text" };
  ${extension === "ts" ? 'import bare from "@/list.json";' : "const bare = list;"}

  const name = "list";
  const json = { assert: { type: "json" } };
  Promise.all([
    import("@/list.json", { with: { type: "json" } }),
    import("@/list.json", json),
    import(\`./data/\${name}.json\`, { with: { type: "json" } }),
    import(\`@/\${name}.json\`, json),
    import("#data/" + name + ".json", json),
    import(["@", "note.txt"].join("/"), { with: { type: "bytes" } }),
  ]).then((modules) => {
    const values = [aliased, imported, namespace.default, passed, bare, ...modules.map((module) => module.default)];
    console.log(values.map((value) => +(value === list || value === bytes)).join(""), note, track, script, shared);
  });`;

const rows = ["module", "commonjs"].flatMap((type) => ["js", "ts"].map((extension) => ({ type, extension })));

testPrograms(
  Object.fromEntries(
    rows.map(({ type, extension }) => [
      `one instance by every specifier and form of import: ${extension}, ${type}`,
      {
        ...FILES,
        "package.json": JSON.stringify({ name: "app", type, imports: { "#data/*": "./src/data/*" } }),
        [`src/main.${extension}`]: everyRoute(extension),
        "src/deep/pass.js": 'export { default } from "../data/list.json" with { type: "json" };',
        prints: "11111111111 note track throw 1; shared",
      },
    ]),
  ),
);

testPrograms({
  "one specifier with several types": {
    "src/list.json": "[1]",
    "src/code.mjs": "export default 2;",
    "src/main.mjs": `
      import list from "./list.json" with { type: "json" };
      import text from "./list.json" with { type: "text" };
      import bytes from "./list.json" with { type: "bytes" };
      import value from "./code.mjs";
      import source from "./code.mjs" with { type: "text" };
      console.log(Array.isArray(list), typeof text, bytes[0], value, source.length);`,
    prints: "true string 91 2 17",
  },
  "a type of the user's, by an alias": {
    ...FILES,
    "babel.config.cjs":
      'module.exports = { presets: [["@demerara/babel-preset", { types: { chars: (text) => [...text] } }]] };',
    "src/main.mjs": `
      import a from "@/note.txt" with { type: "chars" };
      console.log(a.length, a === (await import("./data/note.txt", { with: { type: "chars" } })).default);`,
    prints: "4 true",
  },
});
