import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { againstTarget, ratioOf, showTime } from "../harness/tables.mjs";
import { timeInTurns } from "../harness/turns.mjs";
import { FILES, projectFiles } from "./project.mjs";

export const firstNodeOnly = true;

const ROUNDS = 7;
/** The command's own cost is nearly fixed, so the ratio depends on how much there is to check. */
const SIZES = { "40 lines a file": 1, "150 lines a file": 4, "300 lines a file": 8 };

const CAPTION =
  `\`demerara check\` on TypeScript 7, on a project of ${FILES} files of which a fifth have a reducer with seven ` +
  "constructs, against that TypeScript's own `tsc --noEmit` on the project written out by hand. Each time is the " +
  `elapsed time of a whole process: the median of ${ROUNDS} runs, taken in turns.`;

export default function (bench) {
  const rows = Object.entries(SIZES)
    .filter(([name]) => bench.wants(name))
    .map(([name, sections]) => {
      const times = timeInTurns(contenders(bench, sections), ROUNDS);
      return [name, ...times.map(showTime), ...againstTarget(ratioOf(...times), { atMost: 1.5 })];
    });
  return [{ caption: CAPTION, columns: ["Project", "`demerara check`", "`tsc`", "Ratio", "Target"], rows }];
}

function contenders(bench, sections) {
  const typescript = path.join(bench.root, "test/typescript7/node_modules/typescript");
  const commands = {
    new: [path.join(bench.root, "packages/cli/bin/demerara.js"), "check"],
    byHand: [path.join(typescript, "bin/tsc"), "--noEmit"],
  };
  return Object.entries(commands).map(([spelling, args]) => {
    const folder = `${spelling}-${sections}`;
    for (const [name, text] of Object.entries(projectFiles(spelling, sections))) bench.write(`${folder}/${name}`, text);
    const cwd = path.join(bench.dir, folder);
    fs.mkdirSync(path.join(cwd, "node_modules"));
    fs.symlinkSync(typescript, path.join(cwd, "node_modules/typescript"), "junction");
    return () => assert.equal(bench.runNode(args, { cwd }), "");
  });
}
