const QUIET_MS = 1000;
const WIDTH = 24;

/** A bar on stderr: in place on a terminal, and else a line now and then once the work has taken a while. */
export class Progress {
  #next = performance.now() + (process.stderr.isTTY ? 0 : QUIET_MS);

  show(stage: string, done: number, total: number): void {
    const { isTTY } = process.stderr;
    // The first step of a stage may be a long one, which a terminal should name and a log need not.
    if (done === 0 ? !isTTY : performance.now() < this.#next) return;
    const bar = "#".repeat(Math.round((WIDTH * done) / total)).padEnd(WIDTH, "-");
    const text = `${stage} [${bar}] ${done} of ${total} files`;
    process.stderr.write(isTTY ? `\r\x1b[K${text}` : `${text}\n`);
    this.#next = performance.now() + (isTTY ? 100 : 2 * QUIET_MS);
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  }
}
