import { createRequire } from "node:module";

/**
 * Resolves from this file. What only a compile needs is loaded through it, so that a cached run never does. Packing makes
 * our own packages' names relative to the file that has them, so only files in this folder may give it one.
 */
export const ownRequire = createRequire(__filename);

export const { version } = ownRequire("../package.json") as { version: string };
