const { execFileSync } = require("node:child_process");
const path = require("node:path");
const { root } = require("../support/babel.js");

// An enclosing `npm test` or git hook leaves settings that would lead npm, git and Node back to the checkout.
const LEADS_BACK = /^(npm_(package|lifecycle|execpath|config_local_prefix)|GIT_(DIR|INDEX_FILE|WORK_TREE)|NODE_PATH)/;

/** Makes a function that runs a command as if from a new shell with `settings`, and gives its output. */
function shellWith(settings) {
  const env = Object.fromEntries(Object.entries(settings).filter(([name]) => !LEADS_BACK.test(name)));
  env.PATH = env.PATH.split(path.delimiter)
    .filter((folder) => !folder.startsWith(root + path.sep))
    .join(path.delimiter);

  return (cwd, command, ...args) => {
    try {
      const own = { ...env, DEMERARA_CACHE_DIR: path.join(cwd, ".demerara") };
      return execFileSync(command, args, { cwd, env: own, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26 });
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
    }
  };
}

module.exports = { shellWith, execute: shellWith(process.env) };
