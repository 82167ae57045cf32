const fs = require("node:fs");
const path = require("node:path");

const pause = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

/** Runs `install` unless the file `marker` holds `version`. Of several test processes, one installs and the rest wait. */
function installOnce(marker, version, install) {
  const isDone = () => fs.existsSync(marker) && fs.readFileSync(marker, "utf8") === version;
  const lock = `${marker}.lock`;
  fs.mkdirSync(path.dirname(marker), { recursive: true });
  while (!isDone()) {
    if (!take(lock)) {
      pause(250);
      continue;
    }
    try {
      if (isDone()) return;
      install();
      fs.writeFileSync(marker, version);
    } finally {
      fs.rmSync(lock, { force: true });
    }
  }
}

function take(lock) {
  try {
    fs.writeFileSync(lock, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
    if (isAbandoned(lock)) fs.rmSync(lock, { force: true });
    return false;
  }
}

function isAbandoned(lock) {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(fs.readFileSync(lock, "utf8")) || process.pid, 0);
    return false;
  } catch (error) {
    return error.code === "ESRCH";
  }
}

module.exports = { installOnce };
