import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { FILES, projectFiles } from "../check/project.mjs";
import { againstTarget, ratioOf, showTime, summarize } from "../harness/tables.mjs";

export const firstNodeOnly = true;

const ROUNDS = 3;
const HALVES = ["one", "two"];
const COMPILERS = { "TypeScript 6": ".", "TypeScript 7": "test/typescript7" };

const CAPTION =
  `\`demerara eject\` against \`demerara check\`, on a project of ${FILES * HALVES.length} files of 150 lines, of which ` +
  "a fifth have a reducer with seven constructs. Each time is the elapsed time of a whole process: the median of " +
  `${ROUNDS} runs, taken in turns.`;

export default function (bench) {
  const rows = Object.entries(COMPILERS)
    .filter(([name]) => bench.wants(name))
    .map(([name, holder], index) => {
      const times = measure(bench, `project-${index}`, path.join(bench.root, holder, "node_modules/typescript"));
      return [name, ...times.map(showTime), ...againstTarget(ratioOf(...times), { atMost: 1.5 })];
    });
  return [{ caption: CAPTION, columns: ["Checker", "`demerara eject`", "`demerara check`", "Ratio", "Target"], rows }];
}

function measure(bench, folder, typescript) {
  const cwd = path.join(bench.dir, folder);
  fs.mkdirSync(path.join(cwd, "node_modules"), { recursive: true });
  fs.symlinkSync(typescript, path.join(cwd, "node_modules/typescript"), "junction");
  const time = (args, expected) => {
    const start = performance.now();
    assert.match(bench.runNode([path.join(bench.root, "packages/cli/bin/demerara.js"), ...args], { cwd }), expected);
    return (performance.now() - start) * 1e6;
  };

  const [ejects, checks] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    fs.rmSync(path.join(cwd, "src"), { recursive: true, force: true });
    for (const [name, text] of Object.entries(projectFiles("new", 4))) {
      for (const half of HALVES) bench.write(`${folder}/${name.replace("src/", `src/${half}/`)}`, text);
    }
    checks.push(time(["check"], /^$/));
    ejects.push(time(["eject", "--force", "src"], /^Ejected 1400 sites in 200 files/));
  }
  return [ejects, checks].map(summarize);
}
