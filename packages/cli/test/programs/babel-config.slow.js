const { MODULE, testPrograms } = require("./test-programs.js");

testPrograms({
  "the preset's options in a Babel config": {
    ...MODULE,
    "babel.config.cjs": `module.exports = {
      presets: [["@demerara/babel-preset", { globals: false, types: { words: (text) => text.split(" ") } }]],
    };`,
    "src/main.js": 'import words from "./a.txt" with { type: "words" }; console.log(words, typeof Tuple);',
    "src/a.txt": "a b",
    onBabel8Too: true,
    prints: "[ 'a', 'b' ] undefined",
  },
  "the preset's options beside presets that are not installed": {
    ...MODULE,
    "babel.config.cjs": `module.exports = (api) => ({
      presets: ["none", ["demerara/babel-preset", { globals: api.env("never") }]],
      plugins: [["absent", {}]],
      overrides: [{ test: "./src/b.js", presets: [["demerara/babel-preset", { globals: true }]] }],
    });`,
    "src/main.js": 'import b from "./b.js"; console.log(#[typeof Tuple, b].join());',
    "src/b.js": "export default typeof Tuple;",
    onBabel8Too: true,
    prints: "undefined,function",
  },
  "a plugin's options in a Babel config that is an ES module": {
    ...MODULE,
    "babel.config.js": `
      import attributes from "@demerara/babel-plugin-module-attributes";
      export default { plugins: [[attributes, { types: { size: (text) => text.length } }]] };`,
    "src/main.js": 'import size from "./a.txt" with { type: "size" }; console.log(size);',
    "src/a.txt": "abc",
    prints: "3",
  },
});
