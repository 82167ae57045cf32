// The checker's own fixtures, without their planted faults, pass plain `tsc` once they are ejected.
const fs = require("node:fs");
const { config, typescript5, typescript6, typescript7 } = require("../../typescript-plugin/test/support/compilers.js");
const { readFixtures, reportedFaults } = require("../../typescript-plugin/test/support/faults.js");
const { nativeRequire } = require("../../../test/support/babel.js");
const { ejectIn } = require("./support/command.js");

const { parseText } = nativeRequire("@demerara/transform");

const SAMPLE = fs.readFileSync(`${__dirname}/fixtures/functions.ts`, "utf8");

const STRICTEST = {
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noPropertyAccessFromIndexSignature: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
  declaration: true,
};

/** What docs/eject.md says that `tsc` may be stricter about. */
const STRICTER = /@ts-expect-error|seen: true|const (present|plain):/;

/** Drops each statement that has a planted fault, or that pins a type exactly. */
function soundPartOf(filename, source) {
  const { body } = parseText(source, { filename }).program;
  const pieces = body.map(({ start }, index) => source.slice(index === 0 ? 0 : start, body[index + 1]?.start));
  return pieces
    .filter((piece) => !/\^ TS\d|^typeOf\(/m.test(piece) && !STRICTER.test(piece))
    .join("")
    .replace(/^\s*typeOf\(.*\);$/gm, "");
}

test.each([
  ["types", typescript7, { lib: ["es2023"] }],
  ["types", typescript7, { lib: ["es2020"], noUncheckedIndexedAccess: true }],
  ["strictest", typescript5, STRICTEST],
  ["loose", typescript6, { strict: false }],
])("%s/, run %#", (group, { project }, options) => {
  const files = Object.entries(readFixtures(group)).map(([name, text]) => [name, soundPartOf(name, text)]);
  const made = project({
    ...Object.fromEntries(files),
    "package.json": {},
    "tsconfig.json": config({ allowJs: true, jsx: "preserve", noEmit: true, ...options }),
  });
  // Some statements are sound only with other options, or beside one that was dropped.
  const known = reportedFaults(made.check().stdout);
  expect(ejectIn(made, "--force", ".")).toMatchObject({ status: 0 });
  const kindOf = ({ file, code }) => `${file} ${code}`;
  expect(reportedFaults(made.tsc().stdout).filter((fault) => !known.map(kindOf).includes(kindOf(fault)))).toEqual([]);
});

test("what goes through the update functions keeps its type, its narrowing and its callbacks' types", () => {
  const made = typescript7.project({ "package.json": {}, "tsconfig.json": config({ noEmit: true }), "a.ts": SAMPLE });
  expect(made.check().stdout).toBe("");
  expect(ejectIn(made, "--force", ".")).toMatchObject({ status: 0 });
  expect(made.tsc()).toMatchObject({ status: 0, stdout: "" });
});
