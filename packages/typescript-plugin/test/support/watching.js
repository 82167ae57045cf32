const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const { COMMAND } = require("./compilers.js");

/** Starts `demerara check --watch` in a project. `nextReport` and `save` give all that one turn prints. */
function watching(project, ...args) {
  const command = [COMMAND, "check", ...args, "--watch", "--preserveWatchOutput"];
  const child = spawn(process.execPath, command, { cwd: project.dir });
  const closed = once(child, "close");
  const chunks = child.stdout.setEncoding("utf8")[Symbol.asyncIterator]();

  async function nextReport() {
    let report = "";
    while (!report.includes("Watching for file changes")) {
      const { value, done } = await chunks.next();
      if (done) throw new Error(`The watch ended after: ${report}`);
      report += value;
    }
    return report;
  }

  /** By a rename, so that no watcher sees a half-written file. */
  function save(name, text) {
    project.write("saving.tmp", text);
    fs.renameSync(project.path("saving.tmp"), project.path(name));
    return nextReport();
  }

  function stop() {
    child.kill();
    child.stdout.destroy();
    return closed;
  }

  return { nextReport, save, stop };
}

module.exports = { watching };
