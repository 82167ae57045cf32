import { againstTarget, ratioOf, showTime } from "../harness/tables.mjs";
import { WORKLOADS, writeProgram } from "./workloads.mjs";

const LIBRARIES = {
  Immer: 'import { enableMapSet, produce as change } from "immer"; enableMapSet();',
  Mutative: 'import { create as change } from "mutative";',
};
const COLUMNS = ["Demerara", "By hand", '`"size"`', ...Object.keys(LIBRARIES)];

export default async function (bench) {
  const rows = [];
  const bars = [];
  for (const [name, workload] of Object.entries(WORKLOADS).filter(([name]) => bench.wants(name))) {
    const times = await bench.compare(writeContenders(bench, workload), { sampleMs: 8, rounds: 21 });
    const ratio = (column) => times[column] && ratioOf(times[column], times["By hand"]);
    const cells = COLUMNS.map((column) => (times[column] ? showTime(times[column]) : ""));
    rows.push([name, ...againstTarget(ratio("Demerara"), { atMost: 1.15 }), ...cells]);
    if (times.Immer) bars.push({ name, ratios: Object.fromEntries(COLUMNS.map((column) => [column, ratio(column)])) });
  }
  return [{ columns: ["Form", "÷ by hand", "Target", ...COLUMNS], rows, bars }];
}

function writeContenders(bench, { state, update, byHand, recipe }) {
  const compile = (name, reducer, options) => ({
    file: bench.compile(`${name}.mjs`, writeProgram("", reducer, state), options),
    warmUpCount: 50_000,
  });
  const contenders = {
    Demerara: compile("speed", update),
    "By hand": compile("by-hand", byHand),
    '`"size"`': compile("size", update, { optimize: "size" }),
  };
  for (const [name, imports] of recipe && bench.hasLibraries ? Object.entries(LIBRARIES) : []) {
    const reducer = `change(${recipe[0]}, (draft) => { ${recipe[1]}; })`;
    contenders[name] = { file: bench.write(`${name}.mjs`, writeProgram(imports, reducer)) };
  }
  return contenders;
}
