import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { againstTarget, ratioOf, showTime } from "../harness/tables.mjs";
import { timeInTurns } from "../harness/turns.mjs";
import { FILES, programFiles } from "./program.mjs";

const ROUNDS = 15;
const PACKAGE_TYPES = { "ES modules": "module", CommonJS: "commonjs" };

const CAPTION =
  `A TypeScript program of ${FILES} files with five deep-path updates and five \`!in\` in each module, against the ` +
  `same program written out by hand. Each time is that of a whole process with a warm cache: the median of ${ROUNDS} ` +
  "runs, taken in turns. It is always elapsed time. The ratio is against the `tsx` command.";

export default function (bench) {
  const rows = Object.entries(PACKAGE_TYPES)
    .filter(([name]) => bench.wants(name))
    .map(([name, type]) => {
      const times = measure(contenders(bench, type));
      return [name, ...times.map(showTime), ...againstTarget(ratioOf(times[0], times[1]), { atMost: 1 })];
    });
  const columns = ["Program", "`demerara run`", "`tsx`", "`node --import tsx`", "Ratio", "Target"];
  return [{ caption: CAPTION, columns, rows }];
}

function contenders(bench, type) {
  const [ours, theirs] = ["new", "byHand"].map((spelling) => {
    const folder = `${type}-${spelling}`;
    for (const [name, text] of Object.entries(programFiles(spelling, type))) bench.write(`${folder}/${name}`, text);
    return path.join(bench.dir, folder);
  });
  // tsx keeps its cache in the temporary folder.
  const caches = fs.mkdtempSync(path.join(bench.dir, "caches-"));
  const env = { DEMERARA_CACHE_DIR: caches, TMPDIR: caches };
  return [
    [ours, path.join(bench.root, "packages/cli/bin/demerara.js"), "run"],
    [theirs, path.join(bench.root, "node_modules/tsx/dist/cli.mjs")],
    [theirs, "--import", "tsx"],
  ].map(
    ([cwd, ...args]) =>
      () =>
        bench.runNode([...args, "main.ts"], { cwd, env }),
  );
}

function measure(runs) {
  // This first run also fills each cache.
  const [expected, ...others] = runs.map((run) => run());
  for (const output of others) assert.equal(output, expected, "The contenders give different results.");
  return timeInTurns(runs, ROUNDS);
}
