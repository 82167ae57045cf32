const { createCommandProject, printed } = require("./command.js");

const SOURCE =
  '#!/usr/bin/env node\nconst größe = "𝒳é"; export default #[größe][0] + new Error().stack.match(/:\\d+:\\d+/);\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

test("a source is the same program, at the same columns, however it was saved", () => {
  const files = {
    "plain.js": SOURCE,
    "mark.js": `\uFEFF${SOURCE}`,
    "crlf.ts": SOURCE.replaceAll("\n", "\r\n"),
    "little endian.js": utf16(`\uFEFF${SOURCE}`),
    "big 100% é#.ts": utf16(`\uFEFF${SOURCE}`).swap16(),
    "UPPER.JS": SOURCE,
  };
  const imports = Object.keys(files).map(
    (name) => `console.log((await import("./${encodeURIComponent(name)}")).default);`,
  );
  const project = createCommandProject({ ...files, "main.mjs": imports.join("\n") });
  const column = SOURCE.split("\n")[1].indexOf("new Error") + 1;
  expect(printed(project.demerara("run", "main.mjs")).split("\n")).toEqual(imports.map(() => `𝒳é:2:${column}`));
});

test("any other encoding is refused with its cause", () => {
  const project = createCommandProject({
    "src/latin1.js": Buffer.from('1;\n"é";', "latin1"),
    "src/unmarked.js": utf16("1;"),
    "src/cut.js": utf16("\uFEFF1;").subarray(0, 5),
    "src/wide.js": Buffer.from("fffe000031000000", "hex"),
  });
  const { status, stderr } = project.demerara("build", "src", "--out-dir", "out");
  expect(stderr).toMatch(/latin1\.js: \[demerara\/source-encoding\].*not valid UTF-8 on line 2/);
  expect(stderr).toMatch(/unmarked\.js: .*UTF-16 without a byte-order mark/);
  expect(stderr).toMatch(/cut\.js: .*not valid UTF-16/);
  expect(stderr).toMatch(/wide\.js: .*UTF-32/);
  expect(status).toBe(1);
});
