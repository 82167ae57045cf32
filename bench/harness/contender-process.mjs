import { pathToFileURL } from "node:url";

const { file, input, clock } = JSON.parse(process.argv[2]);
const prepared = import(pathToFileURL(file)).then((module) => module.default(input));
let count = 1;

function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function time(contender) {
  const now = clock === "cpu" ? cpuMs : () => performance.now();
  const start = now();
  // Kept, so that the engine cannot drop the work.
  globalThis.lastResult = await contender.run(count);
  return now() - start;
}

const requests = {
  check: (contender) => contender.check(),

  /** Lets the engine optimize, and finds the count of operations that fills a sample. */
  async warmUp(contender, { warmUpMs, warmUpCount = 0, sampleMs }) {
    for (let spent = 0, done = 0; spent < warmUpMs || done < warmUpCount;) {
      const took = await time(contender);
      spent += took;
      done += count;
      count = Math.max(1, Math.round(count * Math.min(4, sampleMs / took)));
    }
  },

  sample: async (contender) => ((await time(contender)) * 1e6) / count,
};

process.on("message", async ({ request, details }) => {
  process.send({ answer: await requests[request](await prepared, details) });
});
