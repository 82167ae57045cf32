const { version } = require("../package.json");
const { createCommandProject, printed } = require("./command.js");

const project = createCommandProject({ "src/a.js": "" });

test.each(["--help", "-h", "run --help", "build src --help", "check --help"])("%s shows the usage", (call) => {
  expect(printed(project.demerara(...call.split(" ")))).toContain("demerara build SRC --out-dir DIR");
});

test("--version", () => {
  expect(printed(project.demerara("--version"))).toBe(version);
});

test.each([
  [[], "Give a command"],
  [["constructor"], "no command `constructor`"],
  [["run"], "Give the file"],
  [["run", "--fast", "src/a.js"], "no option `--fast`"],
  [["run", "absent.js"], "no file `absent.js`"],
  [["build", "src"], "--out-dir"],
  [["build", "src", "--out-dir"], "argument missing"],
  [["build", "--out-dir", "out"], "one folder"],
  [["build", "absent", "--out-dir", "out"], "no folder or file `absent`"],
  [["build", "src", "--out-dir", "out", "--minify"], "--minify"],
  [["build", "src", "--out-dir", "src/a.js"], "is a file"],
  [["build", "src", "--out-dir", "src/../src"], "overwrite the sources"],
])("%j is a wrong call", (args, message) => {
  const { status, stdout, stderr } = project.demerara(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr.split("\n")[0]).toContain(message);
});
