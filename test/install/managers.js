const fs = require("node:fs");
const path = require("node:path");
const { environmentOf } = require("../support/programs.js");
const { createProject } = require("../support/project.js");
const { testPackage } = require("../support/test-package.js");
const { shellWith } = require("./execute.js");

/** The file that a package of `test/managers` has for a command. */
function binOf(name, command) {
  const folder = path.join(testPackage("test/managers", environmentOf(24)), "node_modules", name);
  const { bin } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  return path.join(folder, bin[command] ?? bin);
}

/** pnpm and Bun are executables, in a package for each platform. */
function executableOf(scope, file) {
  const folder = path.join(testPackage("test/managers", environmentOf(24)), "node_modules", scope);
  return path.join(folder, fs.readdirSync(folder).sort()[0], file);
}

/** Each manager's words to add packages, to install the lockfile's, and to install only those for production. */
const MANAGERS = {
  npm: { command: () => ["npm"], add: "install", again: "ci", production: "ci --omit=dev" },
  pnpm: {
    command: () => [executableOf("@pnpm", "pnpm")],
    again: "install --frozen-lockfile",
    production: "install --prod",
  },
  "Yarn 1": {
    command: () => ["node", binOf("yarn", "yarn")],
    again: "install --frozen-lockfile",
    production: "install --production",
  },
  "Yarn 4": {
    command: () => ["node", binOf("@yarnpkg/cli-dist", "yarn")],
    again: "install --immutable",
    production: "workspaces focus --production",
    isPlugAndPlay: true,
  },
  Bun: {
    command: () => [executableOf("@oven", "bin/bun")],
    again: "install --frozen-lockfile",
    production: "install --production",
  },
};

/** A project on Node 24 that takes our scope from `registry`, and all else from the usual one. */
function projectOf(name, files, registry) {
  const { command, isPlugAndPlay, add = "add", again, production } = MANAGERS[name];
  const project = createProject(files, { bare: true });
  project.write(".npmrc", `@demerara:registry=${registry}\n`);
  if (isPlugAndPlay) {
    const scopes = { npmScopes: { demerara: { npmRegistryServer: registry } }, unsafeHttpWhitelist: ["127.0.0.1"] };
    // Yarn holds back a release that is only minutes old, as the test's own is.
    project.write(".yarnrc.yml", JSON.stringify({ ...scopes, npmPreapprovedPackages: ["@demerara/*"] }));
  }
  // Every run publishes the same versions anew, so no cache may outlive it.
  const cache = project.path("../cache");
  const execute = shellWith({
    ...environmentOf(24),
    DO_NOT_TRACK: "1",
    XDG_CACHE_HOME: cache,
    BUN_INSTALL_CACHE_DIR: cache,
    ...(isPlugAndPlay && {
      YARN_GLOBAL_FOLDER: cache,
      YARN_ENABLE_TELEMETRY: "0",
      YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
    }),
  });
  const manager = (...args) => execute(project.dir, ...command(), ...args);
  const forget = () => {
    for (const made of ["node_modules", ".pnp.cjs", ".pnp.loader.mjs", ".yarn"]) {
      fs.rmSync(project.path(made), { recursive: true, force: true });
    }
  };

  return {
    ...project,
    add: (...specs) => manager(add, ...specs),
    /** As on a teammate's machine: from the lockfile, with nothing cached. */
    installAgain() {
      forget();
      fs.rmSync(cache, { recursive: true, force: true });
      manager(...again.split(" "));
    },
    installForProduction() {
      forget();
      manager(...production.split(" "));
    },
    node: (...args) => (isPlugAndPlay ? manager("node", ...args) : execute(project.dir, "node", ...args)),
    demerara: (...args) =>
      isPlugAndPlay ? manager("demerara", ...args) : execute(project.dir, "node_modules/.bin/demerara", ...args),
  };
}

module.exports = { MANAGERS, binOf, projectOf };
