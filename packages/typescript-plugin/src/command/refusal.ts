const WRONG_CALL = 2;

/** A call that cannot be served. The message says why, and what to do. */
export class Refusal extends Error {}

/** The exit code of `task`. If it refuses, this prints why. */
export async function exitCodeOf(command: string, task: () => Promise<number>): Promise<number> {
  try {
    return await task();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    process.stderr.write(`demerara ${command}: ${error.message}\n`);
    return WRONG_CALL;
  }
}
