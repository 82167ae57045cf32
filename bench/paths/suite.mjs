import { againstTarget, ratioOf, showTime, summarize } from "../harness/tables.mjs";
import { CONTENDERS, writeContender } from "./contenders.mjs";
import { workloads } from "./workloads.mjs";

const SIZE = '`"size"`';
const TARGETS = { median: 1, row: 1.15, size: 6 };
const WARM_UP_CALLS = 50_000;

export default async function (bench) {
  return [await measure(bench, "One input", false), await measure(bench, "Fed back", true)];
}

async function measure(bench, title, isFedBack) {
  const names = Object.keys(CONTENDERS).filter((name) => bench.hasLibraries || !CONTENDERS[name].imports);
  const results = [];
  for (const workload of workloads({ isFedBack }).filter(({ name }) => bench.wants(`${title}, ${name}`))) {
    const times = await bench.compare(writeContenders(bench, names, workload), { sampleMs: 6, rounds: 21 });
    const ratios = Object.fromEntries(names.map((name) => [name, ratioOf(times[name], times.Spread)]));
    results.push({ name: workload.name, times, ratios });
  }
  if (results.length === 0) return { rows: [] };

  const show = (ratio, most) => (ratio <= most ? ratio.toFixed(2) : `**${ratio.toFixed(2)}**`);
  const medianOf = (name, atMost) =>
    againstTarget(summarize(results.map(({ ratios }) => ratios[name])).median, { atMost }).join(", ");
  return {
    caption:
      `Median ratio to the spread: ${medianOf("Demerara", TARGETS.median)}. Under ${SIZE}: ` +
      `${medianOf(SIZE, TARGETS.size)}. A ratio in bold is above ${TARGETS.row}, or ${TARGETS.size} under ${SIZE}.`,
    columns: [title, "÷ spread", `${SIZE} ÷ spread`, ...names],
    rows: results.map(({ name, times, ratios }) => [
      name,
      show(ratios.Demerara, TARGETS.row),
      show(ratios[SIZE], TARGETS.size),
      ...names.map((contender) => showTime(times[contender])),
    ]),
  };
}

function writeContenders(bench, names, workload) {
  const entries = names.map((name, index) => {
    const [filename, source] = [`contender-${index}.mjs`, writeContender(CONTENDERS[name], workload)];
    const { options, copiesInPlace } = CONTENDERS[name];
    const file = options ? bench.compile(filename, source, options) : bench.write(filename, source);
    // The engine optimizes each site on its own, by its count of calls, while a library's code is shared by all of them.
    return [name, { file, warmUpCount: copiesInPlace ? WARM_UP_CALLS * workload.sites.length : 0 }];
  });
  return Object.fromEntries(entries);
}
