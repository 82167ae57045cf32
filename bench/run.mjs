import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { Bench } from "./harness/bench.mjs";
import { replaceFigures } from "./harness/manual.mjs";
import { renderTable } from "./harness/tables.mjs";

const SUITES = fs
  .readdirSync(import.meta.dirname)
  .filter((name) => fs.existsSync(path.join(import.meta.dirname, name, "suite.mjs")));

const USAGE = `Usage: npm run bench -- [SUITE...] [options]

Suites: ${SUITES.join(", ")} (default: all)

  --node PATH   measure on this Node; may be repeated (default: the one running)
  --only TEXT   measure only the rows whose names hold TEXT; if repeated, every TEXT
  --cpu         count CPU time instead of elapsed time, for a busy machine
  --write       put the tables into docs/performance.md`;

const { suites, flags } = readArguments();
for (const name of suites) {
  const suite = await import(`./${name}/suite.mjs`);
  const parts = [];
  // A suite may export `firstNodeOnly`, if it is slow, or `sameOnEveryNode`, if it measures nothing of the machine.
  for (const node of suite.firstNodeOnly || suite.sameOnEveryNode ? flags.node.slice(0, 1) : flags.node) {
    const bench = new Bench({ node, only: flags.only, clock: flags.cpu ? "cpu" : "elapsed" });
    try {
      const tables = (await suite.default(bench)).filter(({ rows }) => rows.length > 0).map(renderTable);
      const part = (suite.sameOnEveryNode ? tables : [bench.describeMachine(), ...tables]).join("\n\n");
      console.log(`\n## ${name}\n\n${part}`);
      parts.push(part);
    } finally {
      bench.dispose();
    }
  }
  if (flags.write) replaceFigures(name, parts.join("\n\n"));
}

function readArguments() {
  const options = {
    node: { type: "string", multiple: true, default: [process.execPath] },
    only: { type: "string", multiple: true, default: [] },
    cpu: { type: "boolean" },
    write: { type: "boolean" },
    help: { type: "boolean" },
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !SUITES.includes(name));
    if (unknown) throw new Error(`There is no suite "${unknown}".`);
    if (values.write && values.only.length > 0)
      throw new Error("--write needs every row, so it cannot go with --only.");
    if (!values.help) return { suites: positionals.length > 0 ? positionals : SUITES, flags: values };
    console.log(USAGE);
    process.exit(0);
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}
