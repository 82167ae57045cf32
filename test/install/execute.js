const { execFileSync } = require("node:child_process");
const path = require("node:path");
const { root } = require("../support/babel.js");

// An enclosing `npm test` or git hook leaves settings that would lead npm, git and Node back to the checkout.
const LEADS_BACK = /^(npm_(package|lifecycle|config_local_prefix)|GIT_(DIR|INDEX_FILE|WORK_TREE)|NODE_PATH)/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEADS_BACK.test(name)));
env.PATH = process.env.PATH.split(path.delimiter)
  .filter((folder) => !folder.startsWith(root + path.sep))
  .join(path.delimiter);

/** Runs a command as if from a new shell, and gives its output. A failure throws, with that output. */
function execute(cwd, command, ...args) {
  try {
    const own = { ...env, DEMERARA_CACHE_DIR: path.join(cwd, ".demerara") };
    return execFileSync(command, args, { cwd, env: own, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26 });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

module.exports = { execute };
