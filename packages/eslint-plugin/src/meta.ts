// eslint-disable-next-line @typescript-eslint/no-require-imports -- the manifest is outside the compiler's root
const { name, version } = require("../package.json") as { name: string; version: string };

/** ESLint's cache is keyed on it. */
export const meta = { name, version };
