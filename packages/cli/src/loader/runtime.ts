/** Bun has `module.register`, but it does nothing, so the program would not run and nothing would say so. */
export function refuseOtherRuntimes(): void {
  if (!process.versions.bun) return;
  console.error(
    "demerara: `run` and `demerara/register` need Node's loader hooks, which Bun does not have.\n" +
      "Start the command with Node, or run the program with `bun --preload demerara/unplugin/bun FILE`.",
  );
  process.exit(2);
}
