// Writes a tarball with no `file:` links to the current folder. Yarn 1 cannot keep such links in a lockfile.
import { spawnSync } from "node:child_process";
import { withUnlinkedRoot } from "./unlinked-root.mjs";

const { status } = withUnlinkedRoot((folder) =>
  spawnSync(`npm pack --loglevel=warn "${folder}"`, { stdio: "inherit", shell: true }),
);
process.exitCode = status ?? 1;
