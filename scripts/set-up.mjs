// Makes a fresh clone ready: installs if that has not been done, and builds.
import { spawnSync } from "node:child_process";
import fs from "node:fs";

const root = new URL("../", import.meta.url);
const installed = fs.existsSync(new URL("node_modules/.package-lock.json", root));

// `npm ci` builds too, through the `prepare` script.
const command = installed ? "npm run --silent build" : "npm ci --include=dev";
const { status } = spawnSync(command, { cwd: root, stdio: "inherit", shell: true });
process.exitCode = status ?? 1;
