// Standard programs must print and exit under the loader as they do under plain Node. So must each one with a tuple
// added to every file, which takes the paths for compiled code.
const { nodeOf } = require("../../../../test/support/programs.js");
const { BIN, REGISTER, createCommandProject } = require("../command.js");

const INTEROP = { ...require("./interop.js"), ...require("./hooks.js") };
const ALL = { ...INTEROP, ...require("./resolution.js"), ...require("./attributes.js"), ...require("./process.js") };

const ROUTES = {
  run: (main) => [BIN, "run", main],
  register: (main) => ["--import", REGISTER, main],
};
const isLong = Boolean(process.env.DEMERARA_LONG);

/** The in-between versions have synchronous hooks that the loader must not use. */
const VERSIONS = [
  { version: "20", programs: ALL, routes: ["run", "register"], compiled: INTEROP },
  { version: "22", programs: ALL, routes: ["run"] },
  { version: "24", programs: ALL, routes: ["register"], compiled: INTEROP },
  { version: "26", programs: ALL, routes: ["run"] },
  ...["22.17", "22.21", "24.9", "24.10"].map((version) => ({ version, programs: INTEROP, routes: ["register"] })),
].map((row) => (isLong ? { version: row.version, programs: ALL, routes: Object.keys(ROUTES), compiled: ALL } : row));

describe.each(VERSIONS)("Node $version", ({ version, programs, routes, compiled = {} }) => {
  let executable;
  beforeAll(() => {
    executable = process.versions.node.startsWith(`${version}.`) ? process.execPath : nodeOf(version);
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
