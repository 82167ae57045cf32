const QUIET_MS = 1000;

/** Counts files on stderr once a build has taken a while: in place on a terminal, else a line now and then. */
export class Progress {
  #done = 0;
  #next = performance.now() + QUIET_MS;

  constructor(private readonly total: number) {}

  advance(): void {
    if (++this.#done === this.total || performance.now() < this.#next) return;
    const { isTTY } = process.stderr;
    const text = `Building: ${this.#done} of ${this.total} files`;
    process.stderr.write(isTTY ? `\r${text}` : `${text}\n`);
    this.#next = performance.now() + (isTTY ? 100 : 2 * QUIET_MS);
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  }
}
