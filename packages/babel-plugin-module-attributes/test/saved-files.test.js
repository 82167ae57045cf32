const { compile } = require("../../../test/support/babel.js");
const { runProgram } = require("../../../test/support/module-formats.js");
const { createProject } = require("../../../test/support/project.js");

const utf16 = (text) => Buffer.from(text, "utf16le");
const AWKWARD = "'\"`${a}\\n\\u{0} </script></SCRIPT><!-- \u2028\u2029\ufeff\0\x7f\x85 é😀\r\n\r\t";
const BYTES = Array.from({ length: 40_000 }, (_, index) => index % 256);

/** The name, content, type and value of each file. */
const READABLE = [
  ["mark.json", '\ufeff{"é":"😀"}', "json", { é: "😀" }],
  ["little.json", utf16('\ufeff{"é":"😀"}\r\n'), "json", { é: "😀" }],
  ["big.json", utf16('\ufeff{"é":"😀"}').swap16(), "json", { é: "😀" }],
  ["spaces.json", '{\r\n\t"a b": "\\" \\\\", "c": " \u2028 "\r\n}', "json", { "a b": '" \\', c: " \u2028 " }],
  ["awkward.json", JSON.stringify([AWKWARD, "\ud800"], null, 2), "json", [AWKWARD, "\ud800"]],
  ["awkward.txt", AWKWARD, "text", AWKWARD],
  ["long.txt", AWKWARD.repeat(5000), "text", AWKWARD.repeat(5000)],
  ["two-marks.txt", "\ufeff\ufeffa", "text", "\ufeffa"],
  ["lines.txt", utf16("\ufeffa\r\nb\r"), "text", "a\r\nb\r"],
  ["empty.txt", "", "text", ""],
  ["only-a-mark.txt", "\ufeff", "text", ""],
  ["empty.bin", "", "bytes", []],
  ["mark.bin", "\ufeff", "bytes", [0xef, 0xbb, 0xbf]],
  ["all.bin", Buffer.from(BYTES), "bytes", BYTES],
  ["UPPER.JSON", "1", "json", 1],
  ["no-extension", "2", "json", 2],
  ["my files/données é.json", "3", "json", 3],
  ["c#/track #1.json", "4", "json", 4],
  ["100%/50% off.json", "5", "json", 5],
  ["it's.json", "6", "json", 6],
];

/** The name, content and type of each file, and the cause that its error gives. */
const REFUSED = [
  ["latin.txt", Buffer.from("tea\ncafé\n", "latin1"), "text", "line 2 is not valid UTF-8"],
  ["no-mark.txt", utf16("plain words"), "text", "UTF-16 with no byte-order mark"],
  ["half.txt", utf16("\ufeff\ud83d"), "text", "not valid UTF-16"],
  ["wide.txt", Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), "text", "UTF-32"],
  ["empty.json", "", "json", "the file is empty"],
  ["comma.json", '\ufeff{\r\n  "a": 1,\r\n}', "json", "line 2, column 9: a trailing comma"],
  ["comment.json", utf16("\ufeff[1 /* one */]"), "json", "line 1, column 4: a comment"],
];

const filesOf = (list) => Object.fromEntries(list.map(([name, content]) => [name, content]));
const importOf = (name, type, index) => `import v${index} from ${JSON.stringify(`./${name}`)} with <type: "${type}">;`;

describe.each([
  ["inline", "module"],
  ["inline", "commonjs"],
  ["load", "module"],
  ["load", "commonjs"],
])("%s, in the format %s", (attributeOutput, format) => {
  const settings = { format, options: { attributeOutput } };

  test("files arrive as they were saved", () => {
    const values = READABLE.map(([, , type], index) => (type === "bytes" ? `[...v${index}]` : `v${index}`));
    const exec = `${READABLE.map(([name, , type], index) => importOf(name, type, index)).join("\n")}
      console.log(JSON.stringify([${values}]));`;
    const printed = runProgram({ ...filesOf(READABLE), "exec.js": exec }, settings);
    expect(JSON.parse(printed)).toEqual(READABLE.map(([, , , value]) => value));
  });

  test("import() rejects with the file and the cause", () => {
    const calls = REFUSED.map(([name, , type]) => `import("./${name}", { with: { type: "${type}" } })`);
    const exec = `Promise.allSettled([${calls}])
      .then((all) => console.log(JSON.stringify(all.map(({ reason }) => reason.message))));`;
    expect(JSON.parse(runProgram({ ...filesOf(REFUSED), "exec.js": exec }, settings))).toEqual(
      REFUSED.map(([name, , , cause]) => expect.stringMatching(`${name}.*${cause}`)),
    );
  });
});

test.each(REFUSED)("a static import of %s fails the build", (name, content, type, cause) => {
  const filename = createProject({ [name]: content }).path("main.js");
  expect(() => compile(importOf(name, type, 0), { filename })).toThrow(new RegExp(`demerara/.*${name}.*${cause}`));
});

test.each(["inline", "load"])("%s reads a specifier as a URL too, from a folder with a # in its name", (output) => {
  const exec = `
    import spaced from "./a%20b.json" with <type: "json">;
    import hashed from "./a%23b.json?v=1" with <type: "json">;
    console.log(spaced, hashed);`;
  const files = { "c# é/exec.js": exec, "c# é/a b.json": "1", "c# é/a#b.json": "2" };
  expect(runProgram(files, { options: { attributeOutput: output } })).toBe("1 2\n");
});

test("inlined text cannot end a script element", () => {
  const filename = createProject({ "page.txt": AWKWARD }).path("main.js");
  expect(compile(importOf("page.txt", "text", 0), { filename }).code).not.toMatch(/<\/script|<!--|[\u2028\0]/i);
});
