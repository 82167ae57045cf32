import { againstTarget, summarize } from "../harness/tables.mjs";

const SMALL = 2e6;
const LARGE = 20e6;
const ROUNDS = 3;

const FILES = [
  { name: "JSON", type: "json", make: jsonOf },
  { name: "Text, all line ends", type: "text", make: (size) => "\n".repeat(size) },
  { name: "Bytes", type: "bytes", make: (size) => Buffer.alloc(size, "\0\x80\xff", "latin1") },
];

// The first compile loads Babel, and only the second is timed.
const COMPILE = `
  const compile = (name) => require("@babel/core").transformSync(
    'export { default } from "./' + name + '" with <type: "' + process.argv[2] + '">;',
    { filename: "main.js", configFile: false, presets: ["@demerara/babel-preset"] },
  );
  compile("tiny");
  const before = process.cpuUsage();
  compile("data");
  const { user, system } = process.cpuUsage(before);
  console.log(JSON.stringify({ ms: (user + system) / 1000, megabytes: process.resourceUsage().maxRSS / 1000 }));`;

export default function (bench) {
  bench.write("tiny", "0");
  const script = bench.write("compile.cjs", COMPILE);
  const rows = FILES.filter(({ name }) => bench.wants(name)).map(({ name, type, make }) => {
    const [small, large] = [SMALL, LARGE].map((size) => {
      bench.write("data", make(size));
      const runs = Array.from({ length: ROUNDS }, () => JSON.parse(bench.runNode([script, type])));
      const median = (key) => Math.round(summarize(runs.map((run) => run[key])).median);
      return { ms: median("ms"), megabytes: median("megabytes") };
    });
    const growth = large.ms / LARGE / (small.ms / SMALL);
    return [
      name,
      `${small.ms} ms`,
      `${large.ms} ms`,
      `${large.megabytes} MB`,
      ...againstTarget(growth, { atMost: 1.5 }),
    ];
  });
  const caption = `CPU time to compile one import that inlines a file. Each is the median of ${ROUNDS} processes.`;
  const columns = ["File", "2 MB", "20 MB", "Peak memory at 20 MB", "Time per byte, 20 MB to 2 MB", "Target"];
  return [{ caption, columns, rows }];
}

function jsonOf(size) {
  const row = (id) => JSON.stringify({ id, name: `Row ${id}`, tags: ["a", "b"] }).padEnd(98);
  return `[${Array.from({ length: size / 100 }, (_, id) => row(id)).join(",\n")}]`;
}
