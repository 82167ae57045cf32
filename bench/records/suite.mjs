import { againstTarget, ratioOf, showTime } from "../harness/tables.mjs";
import { AWKWARD, GROWING, ORDINARY, deepUpdate } from "./workloads.mjs";

/** Samples are long enough to take in the collections that the work causes. */
const TIMING = { warmUpMs: 300, sampleMs: 100, rounds: 15 };
const EXISTING = 1024;
/** The engine keeps what a task made until it ends, so both contenders' tasks must make as many values. */
const PER_TASK = 1000;

export default async function measureRecords(bench) {
  return [await timeTable(bench), memoryTable(bench), await growthTable(bench)];
}

async function timeTable(bench) {
  const inputs = Object.entries({ ...ORDINARY, ...AWKWARD });
  const plan = [
    ...inputs.map(([name, workload]) => [`New: ${name}`, workload, timed(), workload.atMost ?? 0.1]),
    ...inputs.map(([name, workload]) => [`Existing: ${name}`, workload, timed(EXISTING), workload.atMost ?? 0.15]),
    ...[3, 100].map((length) => [`Deep update, tuple of ${length}`, deepUpdate(length), timed(), 0.1]),
  ];
  const rows = [];
  for (const [name, workload, program, atMost] of plan.filter(([name]) => bench.wants(name))) {
    const files = writeContenders(bench, workload, program);
    const contenders = { demerara: { file: files.demerara }, polyfill: { file: files.polyfill } };
    const { demerara, polyfill } = await bench.compare(contenders, TIMING);
    const ratio = ratioOf(demerara, polyfill);
    rows.push([name, showTime(demerara), showTime(polyfill), ...againstTarget(ratio, { atMost })]);
  }
  const caption =
    `Against \`@bloomberg/record-tuple-polyfill\`, in tasks of ${PER_TASK} operations. A new value is dropped at once; ` +
    `existing ones are ${EXISTING} that stay alive. A deep update changes one item, and its result is fed back in.`;
  return { caption, columns: ["Records and tuples", "Demerara", "Polyfill", "Ratio", "Target"], rows };
}

function memoryTable(bench) {
  const rows = [];
  const workload = ORDINARY["record of 3"];
  if (bench.wants("Memory for each live record")) {
    const count = 100_000;
    const files = writeContenders(bench, workload, weighed(count));
    const [ours, theirs] = [files.demerara, files.polyfill].map((file) => weigh(bench, file).held / count);
    const cells = [ours, theirs].map((bytes) => `${Math.round(bytes)} B`);
    rows.push(["Memory for each live record", ...cells, ...againstTarget(ours / theirs, { atMost: 0.5 })]);
  }
  if (bench.wants("Memory left after a million are dropped")) {
    // A million of the polyfill's records do not fit in Node's default heap.
    const { held, left } = weigh(bench, writeContenders(bench, workload, weighed(1_000_000)).demerara);
    const cells = [`${Math.round(held / 1e6)} MB while held`, "not run"];
    rows.push([
      "Memory left after a million are dropped",
      ...cells,
      ...againstTarget(left / 1e6, { atMost: 10 }, " MB"),
    ]);
  }
  const caption = "The heap and array buffers after five forced collections, with the intern table included.";
  return { caption, columns: ["Records of 3", "Demerara", "Polyfill", "Result", "Target"], rows };
}

async function growthTable(bench) {
  const rows = [];
  for (const [name, { size, make }] of Object.entries(GROWING).filter(([name]) => bench.wants(name))) {
    const file = bench.compile(
      "growing.mjs",
      `const make = ${make};
      let next = 0;
      export default (size) => ({
        check: () => make(size, -1) === make(size, -1),
        async run(count) {
          for (; count > 0; count--) await new Promise((resolve) => setImmediate(resolve, make(size, next++)));
        },
      });`,
    );
    const { small, large } = await bench.compare(
      { small: { file, input: size / 10 }, large: { file, input: size } },
      TIMING,
    );
    rows.push([name, showTime(small), showTime(large), `${ratioOf(large, small).toFixed(2)}×`]);
  }
  return {
    caption: "How the time for a new value grows.",
    columns: ["Value", "A tenth the size", "Full size", "Ratio"],
    rows,
  };
}

function weigh(bench, file) {
  return JSON.parse(bench.runNode(["--expose-gc", file]));
}

function writeContenders(bench, { setUp = "", demerara, polyfill }, program) {
  const source = (expression) => `${setUp}\nconst make = (i) => ${expression};\n${program}`;
  const load = 'import polyfill from "@bloomberg/record-tuple-polyfill"; const { Record, Tuple } = polyfill;';
  return {
    demerara: bench.compile("demerara.mjs", source(demerara)),
    polyfill: bench.write("polyfill.mjs", `${load}\n${source(polyfill)}`),
  };
}

/** A contender that makes a new value each time, or goes round `existing` values that it keeps alive. */
function timed(existing = 0) {
  return `
    globalThis.kept = Array.from({ length: ${existing} }, (_, i) => make(i));
    let next = 0;
    export default () => ({
      check: () => JSON.stringify([make(5), make(6), make(6) === make(6), make(6) === make(7)]),
      async run(count) {
        let last;
        while (count > 0) {
          const end = Math.max(0, count - ${PER_TASK});
          for (; count > end; count--) last = make(${existing ? `next++ % ${existing}` : "next++"});
          await new Promise(setImmediate);
        }
        return last;
      },
    });`;
}

/** A program that prints the bytes that `count` values take, and those that are left once they are dropped. */
function weighed(count) {
  return `
    async function settle() {
      for (let round = 0; round < 5; round++) {
        await new Promise((resolve) => setTimeout(resolve, 20));
        gc();
      }
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    }
    const start = await settle();
    globalThis.kept = Array.from({ length: ${count} }, (_, i) => make(i));
    const held = (await settle()) - start;
    globalThis.kept = null;
    console.log(JSON.stringify({ held, left: (await settle()) - start }));`;
}
