import { ratioOf, showTime } from "../harness/tables.mjs";
import { CONTENDERS, writeContender } from "./contenders.mjs";
import { workloads } from "./workloads.mjs";

const NAMES = Object.keys(CONTENDERS);
const LIBRARIES = NAMES.filter((name) => CONTENDERS[name].imports);
const WARM_UP_CALLS = 50_000;

export default async function (bench) {
  return [await measure(bench, "One input", false), await measure(bench, "Fed back", true)];
}

async function measure(bench, title, isFedBack) {
  const results = [];
  for (const workload of workloads({ isFedBack }).filter(({ name }) => bench.wants(`${title}, ${name}`))) {
    const times = await bench.compare(writeContenders(bench, workload), { sampleMs: 6, rounds: 21 });
    const against = (name) => ratioOf(times.Demerara, times[name]);
    results.push({ name: workload.name, times, ratios: [against("Spread"), Math.max(...LIBRARIES.map(against))] });
  }

  const targets = [isFedBack && bench.nodeVersion.startsWith("20.") ? 0.5 : 1.25, 1];
  const [metSpread, metLibrary] = targets.map((most, at) => results.filter(({ ratios }) => ratios[at] <= most).length);
  const showRatio = (ratio, at) => (ratio <= targets[at] ? ratio.toFixed(2) : `**${ratio.toFixed(2)}**`);
  return {
    caption:
      `Rows that take at most ${targets[0]} times the spread's time: ${metSpread} of ${results.length}. ` +
      `Rows ahead of every library: ${metLibrary}. A ratio in bold misses its target.`,
    columns: [title, "÷ spread", "÷ best library", ...NAMES],
    rows: results.map(({ name, times, ratios }) => [
      name,
      ...ratios.map(showRatio),
      ...NAMES.map((contender) => showTime(times[contender])),
    ]),
  };
}

function writeContenders(bench, workload) {
  const entries = Object.entries(CONTENDERS).map(([name, contender], index) => {
    const [filename, source] = [`contender-${index}.mjs`, writeContender(contender, workload)];
    const { options, copiesInPlace } = contender;
    const file = options ? bench.compile(filename, source, options) : bench.write(filename, source);
    // The engine optimizes each site on its own, by its count of calls, while a library's code is shared by all of them.
    return [name, { file, warmUpCount: copiesInPlace ? WARM_UP_CALLS * workload.sites.length : 0 }];
  });
  return Object.fromEntries(entries);
}
