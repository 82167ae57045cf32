import assert from "node:assert/strict";
import path from "node:path";
import { corpusFiles } from "../../test/support/corpus.js";
import { againstTarget, ratioOf, showTime, summarize } from "../harness/tables.mjs";
import { denseFile, GROWING } from "./sources.mjs";

const CONTENDER = path.join(import.meta.dirname, "contender.mjs");
const demerara = (options = {}) => ["@demerara/babel-preset", options];
const ENV = ["@babel/preset-env", { targets: "defaults" }];

/** Babel is slow to reach its full speed, and a sample must take in the collections that it causes. */
const TIMING = { warmUpMs: 4000, sampleMs: 600 };
const PROCESS_PAIRS = 5;

export const firstNodeOnly = true;

export default async function (bench) {
  return [
    {
      caption:
        "Babel 7's `transformSync`, with and without the preset. The dense file has 100 functions of 7 lines and 10 " +
        "constructs; without the preset, Babel gets the same functions written out by hand.",
      columns: ["Work", "With the preset", "Without", "Ratio", "Target"],
      rows: [...(await standardCode(bench)), ...(await denseCode(bench))],
    },
    {
      caption: "How the time grows, with the preset alone. The last row is for comparison.",
      columns: ["Work", "1,000", "10,000", "Ratio", "Target"],
      rows: await growth(bench),
    },
  ];
}

function contender(bench, name, files, presets, comparesOutput = false) {
  const list = bench.write(`${name}.json`, JSON.stringify(files));
  return { file: CONTENDER, input: { list, presets, comparesOutput } };
}

const oneFile = (source) => [{ filename: "input.mjs", source }];

async function row(bench, name, contenders, rounds, compare, atMost) {
  const times = Object.values(await bench.compare(contenders, { ...TIMING, rounds }));
  const ratio = compare(...times);
  return [name, ...times.map(showTime), ...againstTarget(ratio, { atMost })];
}

function againstBabel(bench, name, contenders, rounds, atMost) {
  return row(bench, name, contenders, rounds, ratioOf, atMost);
}

async function standardCode(bench) {
  const files = corpusFiles().map(({ file, source, parserPlugins }) => ({ filename: file, source, parserPlugins }));
  const name = `Standard code: ${files.length.toLocaleString("en")} real files`;
  if (!bench.wants(name)) return [];
  const contenders = {
    ours: contender(bench, "corpus", files, [demerara()], true),
    theirs: contender(bench, "corpus", files, [], true),
  };
  // Over a third of Babel's time here is the collector's, and each process settles on its own share. So there are several.
  const pairs = [];
  while (pairs.length < PROCESS_PAIRS) pairs.push(await bench.compare(contenders, { ...TIMING, rounds: 5 }));
  const times = ["ours", "theirs"].map((side) => summarize(pairs.flatMap((pair) => pair[side].samples)));
  return [[name, ...times.map(showTime), ...againstTarget(ratioOf(...times), { atMost: 1.05 })]];
}

async function denseCode(bench) {
  const { source, byHand } = denseFile(100);
  const rows = [];
  for (const optimize of ["speed", "size"]) {
    for (const others of [[], [ENV]]) {
      const name = `Dense file, \`"${optimize}"\`${others.length > 0 ? ", beside preset-env" : ""}`;
      if (!bench.wants(name)) continue;
      checkSameResults(bench, optimize);
      const contenders = {
        ours: contender(bench, "dense", oneFile(source), [...others, demerara({ optimize })]),
        theirs: contender(bench, "by-hand", oneFile(byHand), others),
      };
      rows.push(await againstBabel(bench, name, contenders, 11, others.length > 0 ? 1.5 : undefined));
    }
  }
  return rows;
}

/** Runs both forms of the dense file's function down each of its branches. */
function checkSameResults(bench, optimize) {
  const { source, byHand } = denseFile(1);
  const calls = `
    const state = { todos: { a: {} }, meta: { edits: 1 }, drafts: { a: 1 }, view: { cursor: {} } };
    const actions = [{ id: "b" }, { id: "a", text: "new" }, { id: "a", text: new Error(), x: 1, y: 2 }];
    console.log(JSON.stringify(actions.map((action) => reduce0(state, action))));`;
  bench.compile("library.mjs", 'export * from "js:record-tuple"; export * from "js:regexp";');
  const ours = bench.runNode([bench.compile("dense.mjs", source + calls, { optimize })]);
  assert.equal(ours, bench.runNode([bench.write("by-hand.mjs", byHand + calls)]));
}

async function growth(bench) {
  const plan = [
    ...Object.entries(GROWING).map(([name, sourceOf]) => [name, sourceOf, [demerara()], 12]),
    ["Babel alone, on the dense file by hand", (count) => denseFile(count / 10).byHand, []],
  ];
  const rows = [];
  for (const [name, sourceOf, presets, atMost] of plan.filter(([name]) => bench.wants(name))) {
    const sized = (count) => contender(bench, `size-${count}`, oneFile(sourceOf(count)), presets);
    const contenders = { small: sized(1000), large: sized(10_000) };
    rows.push(await row(bench, name, contenders, 7, (small, large) => ratioOf(large, small), atMost));
  }
  return rows;
}
