import { summarize } from "./tables.mjs";

/** The elapsed time of each of `runs`, which take turns for some `rounds`. It is for whole processes. */
export function timeInTurns(runs, rounds) {
  const samples = runs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of runs.entries()) {
      const start = performance.now();
      run();
      samples[index].push((performance.now() - start) * 1e6);
    }
  }
  return samples.map(summarize);
}
