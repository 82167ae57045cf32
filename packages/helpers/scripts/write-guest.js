// Writes the code of src/library/eval/guest-text.d.ts. Run it after tsc.
import fs from "node:fs";
import { createCodec } from "../dist/esm/library/eval/codec.js";
import { runScript } from "../dist/esm/library/eval/guest.js";
import { serve } from "../dist/esm/library/eval/serve.js";

const text = JSON.stringify({ runScript: `${runScript}`, createCodec: `${createCodec}`, serve: `${serve}` });
const builds = { esm: "export const GUEST_TEXT", cjs: '"use strict";\nexports.GUEST_TEXT' };

for (const [build, declaration] of Object.entries(builds)) {
  fs.writeFileSync(
    new URL(`../dist/${build}/library/eval/guest-text.js`, import.meta.url),
    `${declaration} = ${text};\n`,
  );
}
