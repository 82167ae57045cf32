import { createRequire } from "node:module";

/** Resolves from this package. What only a compile needs is loaded through it, so that a cached run never does. */
export const ownRequire = createRequire(__filename);

export const { version } = ownRequire("../package.json") as { version: string };
