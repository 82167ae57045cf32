const { runProgram } = require("../../../test/support/module-formats.js");

// Each call is alone in its file, because a file is searched only when its text suggests an import with options.
test.each([
  ["a space before the comma", 'import("./a.txt" , OPTIONS)', "a.txt"],
  ["a space before the parenthesis", 'import\n("./a.txt", OPTIONS)', "a.txt"],
  ["a comment before the parenthesis", 'import/* ("x") */("./a.txt", OPTIONS)', "a.txt"],
  ["a parenthesis in a comment", 'import("./a.txt"/*)*/, OPTIONS)', "a.txt"],
  ["a parenthesis in the name", 'import("./a).txt", OPTIONS)', "a).txt"],
  ["an escaped quote and a parenthesis in the name", "import('./a\\').txt', OPTIONS)", "a').txt"],
  ["a name in parentheses", 'import(("./a.txt"), OPTIONS)', "a.txt"],
  ["a template", "import(`./a.txt`, OPTIONS)", "a.txt"],
])("an import() with options is lowered with %s", (_, call, file) => {
  const exec = `${call.replace("OPTIONS", '{ with: { type: "text" } }')}.then((text) => console.log(text.default));`;
  expect(runProgram({ "src/exec.js": exec, [`src/${file}`]: "found" }, { format: "module" }).trim()).toBe("found");
});
