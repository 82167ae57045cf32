import type { Job, Report } from "./serve.js";

/** A worker of either host. */
export interface Thread {
  /** Sends a job, whose reports go to `listen`. A failure of the worker itself is a report too. */
  run(job: Job, listen: (report: Report) => void): void;
  /** Lets the process exit while this waits for another job. */
  rest(): void;
  end(): void;
}

/** Bounds the memory of many calls at once. */
const MOST_THREADS = 4;

const resting: Thread[] = [];
const waiting: (() => void)[] = [];
let busy = 0;

/**
 * Runs `job` on a worker of its own, and gives the last report, or "timed out". The clock runs only while the script
 * does. A worker is used again only after a script that ended by itself.
 */
export async function runOnThread(job: Job, timeout: number, start: () => Thread): Promise<Report | "timed out"> {
  if (busy < MOST_THREADS) busy++;
  else await new Promise<void>((resolve) => waiting.push(resolve));

  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const thread = resting.pop() ?? start();
    const last = await new Promise<Report | "timed out">((resolve) => {
      let isOver = false;
      thread.run(job, (report) => {
        if (isOver) return;
        isOver = report.type !== "started";
        if (isOver) resolve(report);
        // The second timer lets a report that came while the host was busy be heard first.
        else if (timeout < Infinity) timer = setTimeout(() => (timer = setTimeout(resolve, 1, "timed out")), timeout);
      });
    });
    if (last !== "timed out" && last.type === "ended" && (resting.length === 0 || waiting.length > 0)) {
      thread.rest();
      resting.push(thread);
    } else thread.end();
    return last;
  } finally {
    clearTimeout(timer);
    const next = waiting.shift();
    if (next) next();
    else busy--;
  }
}
