import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { translate } from "../../packages/typescript-plugin/dist/translate.js";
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
  `elapsed time of a whole process: the median of ${ROUNDS} runs, taken in turns. The last two columns are parts of ` +
  "that ratio: `demerara check` on the project by hand, and `tsc` on translations that are on disk already.";

export default function (bench) {
  const rows = Object.entries(SIZES)
    .filter(([name]) => bench.wants(name))
    .map(([name, sections]) => {
      const [ours, tsc, ...parts] = timeInTurns(contenders(bench, sections), ROUNDS);
      const ratios = parts.map((part) => `${ratioOf(part, tsc).toFixed(2)}×`);
      return [name, showTime(ours), showTime(tsc), ...againstTarget(ratioOf(ours, tsc), { atMost: 1.5 }), ...ratios];
    });
  const columns = ["Project", "`demerara check`", "`tsc`", "Ratio", "Target", "Nothing to translate", "Translated"];
  return [{ caption: CAPTION, columns, rows }];
}

function contenders(bench, sections) {
  const typescript = path.join(bench.root, "test/typescript7/node_modules/typescript");
  const check = [path.join(bench.root, "packages/cli/bin/demerara.js"), "check"];
  const tsc = [path.join(typescript, "bin/tsc"), "--noEmit"];
  const project = (name, files) => {
    const folder = `${name}-${sections}`;
    for (const [file, text] of Object.entries(files)) bench.write(`${folder}/${file}`, text);
    const cwd = path.join(bench.dir, folder);
    fs.mkdirSync(path.join(cwd, "node_modules"));
    fs.symlinkSync(typescript, path.join(cwd, "node_modules/typescript"), "junction");
    return cwd;
  };
  const files = projectFiles("new", sections);
  const translations = Object.entries(files).map(([file, text]) => [file, translate(file, text)?.text ?? text]);
  const withSyntax = project("new", files);
  const byHand = project("by-hand", projectFiles("byHand", sections));
  const translated = project("translated", Object.fromEntries(translations));
  const passes = (args, cwd) => () => assert.equal(bench.runNode(args, { cwd }), "");
  return [
    passes(check, withSyntax),
    passes(tsc, byHand),
    passes(check, byHand),
    // Generated text has errors, which `check` drops.
    () =>
      assert.doesNotMatch(
        spawnSync(bench.node, tsc, { cwd: translated, encoding: "utf8" }).stdout,
        /error TS1\d{3}:|'__demerara'/,
      ),
  ];
}
