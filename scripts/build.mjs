// Compiles every package. Incremental: with nothing changed it returns at once.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { assemble } from "./assemble.mjs";

const root = new URL("../", import.meta.url);

// The helpers package is ESM, so its CommonJS copy needs a package.json of its own.
const commonJs = new URL("packages/helpers/dist/cjs/", root);
fs.mkdirSync(commonJs, { recursive: true });
fs.writeFileSync(new URL("package.json", commonJs), '{ "type": "commonjs", "sideEffects": false }\n');

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const { status } = spawnSync(process.execPath, [tsc, "--build"], { cwd: root, stdio: "inherit" });
process.exitCode = status ?? 1;

// The registry's table of shipped modules and their types are written from the library's one list.
await import("../packages/helpers/scripts/link-library.js");
await import("../packages/helpers/scripts/write-types.js");
await import("../packages/helpers/scripts/write-guest.js");

if (status === 0) assemble();
