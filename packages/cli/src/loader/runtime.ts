/** Bun has `module.register`, but it does nothing, so the program would not run and nothing would say so. */
export function refuseOtherRuntimes(): void {
  if (!process.versions.bun) return;
  console.error(
    "demerara: `run` and `demerara/register` need Node's loader hooks, which Bun does not have.\n" +
      "Start the command with Node, or run the program with `bun --preload demerara/unplugin/bun FILE`.",
  );
  process.exit(2);
}

const [MAJOR = 0, MINOR = 0, PATCH = 0] = process.versions.node.split(".").map(Number);

function isAtLeast(major: number, minor: number, patch = 0): boolean {
  return (MAJOR - major || MINOR - minor || PATCH - patch) >= 0;
}

/** In earlier versions, a CommonJS file that is imported gets a `require` with no cache (nodejs/node#59666). */
export const HAS_SOUND_SYNC_HOOKS =
  (MAJOR === 22 && isAtLeast(22, 22, 3)) || (MAJOR === 24 && isAtLeast(24, 11, 1)) || isAtLeast(25, 1);

/** Whether hooks hear of the imports of an ES module that is required. */
export const HOOKS_REQUIRED_MODULES = (MAJOR === 22 && isAtLeast(22, 15)) || isAtLeast(23, 5);

/** Whether the namespace of a CommonJS file has the name `"module.exports"`. */
export const EXPORTS_MODULE_EXPORTS = isAtLeast(23, 1);
