import { canonicalize } from "js:json";

const ROUNDS = 30;
const SAMPLE_MS = 10;

/** The nanoseconds that one call takes, for each update. */
export async function race(start, updates) {
  const runners = Object.entries(updates);
  const results = runners.map(([, update]) => update(start, 3, 7));
  const allAgree = new Set(results.map(canonicalize)).size === 1;
  console.log("All give the same state:", allAgree);

  // Other work on the machine only ever adds time, so the
  // quickest sample is the truest.
  const best = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, update] of runners) {
      const time = sample(update, start);
      best[name] = Math.min(time, best[name] ?? time);
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
  console.log(`Each bar is the best of ${ROUNDS} samples.`);
  return best;
}

// Each result is the next input, so the engine can skip none.
function sample(update, state) {
  const begin = performance.now();
  let calls = 0;
  while (performance.now() - begin < SAMPLE_MS) {
    for (let i = 0; i < 500; i++) {
      state = update(state, i % 20, ++calls);
    }
  }
  return ((performance.now() - begin) * 1e6) / calls;
}
