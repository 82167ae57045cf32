const fs = require("node:fs");
const path = require("node:path");
const { root } = require("../../../../test/support/babel.js");
const { createProject } = require("../../../../test/support/project.js");

const COMMAND = path.join(root, "packages/cli/bin/demerara.js");

function compiler(version, holder) {
  const folder = path.join(root, holder, "node_modules/typescript");

  /** A project that has this TypeScript installed. A file's content may be an object, for JSON. */
  function project(files) {
    const made = createProject();
    for (const [name, content] of Object.entries(files)) {
      made.write(name, typeof content === "string" ? content : JSON.stringify(content));
    }
    fs.mkdirSync(made.path("node_modules"), { recursive: true });
    fs.symlinkSync(folder, made.path("node_modules/typescript"), "junction");
    return {
      ...made,
      check: (...args) => outcome(made.node([COMMAND, "check", ...args])),
      tsc: (...args) => outcome(made.node([path.join(folder, "bin/tsc"), ...args])),
    };
  }

  return { version, folder, project };
}

function outcome({ status, stdout, stderr }) {
  return { status, stdout, stderr };
}

/** Options that keep a run short: the default library has the DOM, and takes seconds to check. */
const QUICK = { strict: true, target: "es2022", lib: ["es2022"], types: [], module: "preserve", skipLibCheck: true };

const typescript5 = compiler("5.9", "test/typescript5");
const typescript6 = compiler("6", ".");
const typescript7 = compiler("7", "test/typescript7");

/** Those with a `tsserver`. They take seconds to start, so their tests are among the slow ones. */
const classicCompilers = [typescript5, typescript6];

const config = (compilerOptions, rest) => ({ compilerOptions: { ...QUICK, ...compilerOptions }, ...rest });

module.exports = { COMMAND, config, QUICK, typescript5, typescript6, typescript7, classicCompilers };
