import { canonicalize } from "js:json";

const ROUNDS = 9;
const SAMPLE_MS = 25;
const BATCH = 1000;

/** The median nanoseconds of one call, for each update. */
export async function race(start, updates) {
  const runners = Object.entries(updates).map(([name, update]) => ({
    name,
    update,
    samples: [],
  }));
  const results = runners.map(({ update }) =>
    canonicalize(update(start, 3, 7)),
  );
  console.log(
    "All give the same state:",
    new Set(results).size === 1,
  );

  // They take turns, so that a busy moment slows them alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { update, samples } of runners) {
      samples.push(sample(update, start));
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
  console.log(
    `Each bar is the median of ${ROUNDS} samples of ${SAMPLE_MS} ms.`,
  );
  return Object.fromEntries(
    runners.map(({ name, samples }) => [name, median(samples)]),
  );
}

// Each result is the next input, so the engine can skip none.
function sample(update, state) {
  const begin = performance.now();
  let calls = 0;
  while (performance.now() - begin < SAMPLE_MS) {
    for (let i = 0; i < BATCH; i++)
      state = update(state, i % 20, ++calls);
  }
  return ((performance.now() - begin) * 1e6) / calls;
}

function median(samples) {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1];
}
