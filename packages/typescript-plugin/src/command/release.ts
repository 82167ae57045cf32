// eslint-disable-next-line @typescript-eslint/no-require-imports
const { version } = require("../../package.json") as { version: string };

/** Goes into each `.tsbuildinfo`, so that neither plain `tsc` nor another release trusts it. */
export const RELEASE = `demerara.${version}`;
