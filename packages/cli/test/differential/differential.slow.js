// Standard programs must print and exit under the loader as they do under plain Node. So must each one with a tuple
// added to every file, which takes the paths for compiled code.
const { BIN, REGISTER, createCommandProject, executableOf } = require("../command.js");

const ALL = {
  ...require("./interop.js"),
  ...require("./hooks.js"),
  ...require("./resolution.js"),
  ...require("./attributes.js"),
  ...require("./process.js"),
};

const ROUTES = {
  run: (main) => [BIN, "run", main],
  register: (main) => ["--import", REGISTER, main],
};

const matching = (programs, pattern) =>
  Object.fromEntries(Object.entries(programs).filter(([name]) => pattern.test(name)));
const BOTH_KINDS = matching(ALL, /real require|names of|both kinds|then imported|mock\.module/);

/** These have synchronous hooks that the loader must not use. */
const IN_BETWEEN = ["22.17", "22.21", "24.9", "24.10"];

/** With DEMERARA_LONG, every program takes every route on every version. */
const VERSIONS = [
  { version: "20", programs: ALL, routes: ["run"], compiled: BOTH_KINDS },
  { version: "22", programs: ALL, routes: ["register"] },
  { version: "24", programs: ALL, routes: ["run"], compiled: BOTH_KINDS },
  { version: "26", programs: ALL, routes: ["register"] },
  ...IN_BETWEEN.map((version) => ({ version, programs: BOTH_KINDS, routes: ["register"] })),
].map((row) =>
  process.env.DEMERARA_LONG ? { ...row, programs: ALL, routes: Object.keys(ROUTES), compiled: ALL } : row,
);

describe.each(VERSIONS)("Node $version", ({ version, programs, routes, compiled = {} }) => {
  let executable;
  beforeAll(() => {
    executable = executableOf(version);
  });

  test.each(Object.keys(programs))("%s", (name) => {
    const { flags = [], standardOnly, ...files } = programs[name];
    const project = createCommandProject(files, { executable, bare: false });
    const main = Object.keys(files).find((file) => file.startsWith("main."));
    const { status, stdout } = project.node([...flags, main]);

    function expectAlike(route, form) {
      const found = project.node([...flags, ...ROUTES[route](main)]);
      // What goes to stderr differs in its stacks, and is shown only to explain a failure.
      const stderr = found.status === status ? "" : found.stderr;
      expect({ route, form, status: found.status, stdout: found.stdout, stderr }).toEqual({
        route,
        form,
        status,
        stdout,
        stderr: "",
      });
    }

    for (const route of routes) expectAlike(route, "standard");

    if (standardOnly || !(name in compiled)) return;
    for (const file of Object.keys(files).filter((file) => /^(?!node_modules|hooks).*\.[cm]?js$/.test(file))) {
      project.write(file, `${files[file]}\n;#[];`);
    }
    expectAlike(routes[0], "compiled");
  });
});
