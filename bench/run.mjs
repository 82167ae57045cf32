import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { nodeOf } from "../test/support/programs.js";
import { Bench } from "./harness/bench.mjs";
import { drawChart } from "./harness/chart.mjs";
import { renderTable } from "./harness/tables.mjs";

const LEADING_NODE = "24";
const CHART = path.resolve(import.meta.dirname, "../docs/performance.svg");
const SUITES = fs
  .readdirSync(import.meta.dirname)
  .filter((name) => fs.existsSync(path.join(import.meta.dirname, name, "suite.mjs")));

const USAGE = `Usage: npm run bench -- [SUITE...] [options]

Suites: ${SUITES.join(", ")} (default: all)

  --node NODE      measure on this Node, a path or a version from conda-forge; may be repeated (default: ${LEADING_NODE})
  --only TEXT      measure only the rows whose names hold TEXT; if repeated, every TEXT
  --cpu            count CPU time instead of elapsed time, for a busy machine
  --no-libraries   leave Immer and its peers out of the suites "paths" and "updates", for a quick run
  --chart          redraw docs/performance.svg from the suite "updates", on the first Node`;

const { suites, flags } = readArguments();
const nodes = flags.node?.map(findNode) ?? [findLeadingNode()];
const bars = [];
let chartedVersion;
for (const name of suites) {
  const suite = await import(`./${name}/suite.mjs`);
  // A suite may export `firstNodeOnly`, if it is slow, or `sameOnEveryNode`, if it measures nothing of the machine.
  for (const node of suite.firstNodeOnly || suite.sameOnEveryNode ? nodes.slice(0, 1) : nodes) {
    const clock = flags.cpu ? "cpu" : "elapsed";
    const bench = new Bench({ node, only: flags.only, clock, hasLibraries: !flags["no-libraries"] });
    try {
      const tables = (await suite.default(bench)).filter(({ rows }) => rows.length > 0);
      const parts = [...(suite.sameOnEveryNode ? [] : [bench.describeMachine()]), ...tables.map(renderTable)];
      console.log(`\n## ${name}\n\n${parts.join("\n\n")}`);
      if (node === nodes[0]) bars.push(...tables.flatMap((table) => table.bars ?? []));
      chartedVersion ??= bench.nodeVersion;
    } finally {
      bench.dispose();
    }
  }
}
if (flags.chart)
  fs.writeFileSync(CHART, drawChart(`Time for one update on Node ${chartedVersion}; less is better`, bars));

function findNode(given) {
  if (given === process.versions.node.split(".")[0]) return process.execPath;
  return /^[\d.]+$/.test(given) ? nodeOf(given) : given;
}

function findLeadingNode() {
  try {
    return findNode(LEADING_NODE);
  } catch {
    console.error(`Node ${LEADING_NODE} could not be installed with micromamba, so this run uses ${process.version}.`);
    return process.execPath;
  }
}

function readArguments() {
  const options = {
    node: { type: "string", multiple: true },
    only: { type: "string", multiple: true, default: [] },
    cpu: { type: "boolean" },
    "no-libraries": { type: "boolean" },
    chart: { type: "boolean" },
    help: { type: "boolean" },
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const chosen = positionals.length > 0 ? positionals : SUITES;
    const unknown = chosen.find((name) => !SUITES.includes(name));
    if (unknown) throw new Error(`There is no suite "${unknown}".`);
    if (values.chart && (values["no-libraries"] || !chosen.includes("updates"))) {
      throw new Error('--chart needs the suite "updates", with the libraries.');
    }
    if (!values.help) return { suites: chosen, flags: values };
    console.log(USAGE);
    process.exit(0);
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}
