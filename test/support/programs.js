// Programs from conda-forge that the slow tests run, such as other versions of Node. Each is installed on first use.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { installOnce } = require("./install-once.js");

const folder = process.env.DEMERARA_TEST_PROGRAMS ?? path.join(os.homedir(), ".cache/demerara-test-programs");

/** The `bin` folder of an environment that holds `spec`, such as `"nodejs=24"`. */
function programFolder(spec) {
  const prefix = path.join(folder, spec.replace(/[^\w.]+/g, "-"));
  installOnce(`${prefix}.done`, spec, () => {
    fs.rmSync(prefix, { recursive: true, force: true });
    const args = ["create", "--yes", "--quiet", "--prefix", prefix, "--override-channels", "-c", "conda-forge", spec];
    const { status, stderr, error } = spawnSync("micromamba", args, { encoding: "utf8" });
    if (status !== 0) throw new Error(`This test needs ${spec} from conda-forge, by micromamba: ${error ?? stderr}`);
  });
  return path.join(prefix, "bin");
}

/** The executable of a version of Node, such as `24` or `"22.17"`. */
const nodeOf = (version) => path.join(programFolder(`nodejs=${version}`), "node");

/** An environment in which `node`, `npm` and `npx` are those of that version. */
const environmentOf = (version) => ({
  ...process.env,
  PATH: path.dirname(nodeOf(version)) + path.delimiter + process.env.PATH,
});

module.exports = { programFolder, nodeOf, environmentOf };
