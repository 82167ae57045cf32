const fs = require("node:fs");
const path = require("node:path");

/** The files of a folder under fixtures/, by name. */
function readFixtures(group) {
  const folder = path.join(__dirname, "../fixtures", group);
  return Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]),
  );
}

/**
 * The faults that a fixture announces: under each stands a comment such as `//  ^^^^ TS2551`. Where
 * TypeScript 7 has another code for the hand-written form too, the comment goes on with `, on 7 TS2353`.
 */
function plantedFaults(source, version) {
  let line = 0;
  return source.split("\n").flatMap((text, index) => {
    const marker = /^( *\/\/ *)(\^+) TS(\d+)(?:, on 7 TS(\d+))?/.exec(text);
    if (!marker) line = index + 1;
    if (!marker) return [];
    const code = Number((version === "7" && marker[4]) || marker[3]);
    return { line, column: marker[1].length + 1, length: marker[2].length, code };
  });
}

/** The errors in the plain output of `tsc`. */
function reportedFaults(output) {
  return [...output.matchAll(/^(?:(.+)\((\d+),(\d+)\): )?error TS(\d+): (.*)/gm)].map(
    ([, file, line, column, code, message]) => ({
      file,
      line: Number(line),
      column: Number(column),
      code: Number(code),
      message,
    }),
  );
}

module.exports = { readFixtures, plantedFaults, reportedFaults };
