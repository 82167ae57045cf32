const { spawn } = require("node:child_process");
const path = require("node:path");
const readline = require("node:readline");

/** A real tsserver, spoken to as an editor does. Files are named from the project's folder. */
class Server {
  #process;
  #project;
  #waiting = new Map();
  #sequence = 0;
  #texts = new Map();

  constructor(compiler, project) {
    this.#project = project;
    const args = ["--disableAutomaticTypingAcquisition", "--pluginProbeLocations", project.dir];
    this.#process = spawn(process.execPath, [path.join(compiler.folder, "lib/tsserver.js"), ...args]);
    readline.createInterface({ input: this.#process.stdout }).on("line", (line) => {
      const message = line.startsWith("{") ? JSON.parse(line) : {};
      this.#waiting.get(message.request_seq)?.(message);
    });
  }

  async request(command, parameters) {
    const seq = ++this.#sequence;
    const answered = new Promise((resolve) => this.#waiting.set(seq, resolve));
    this.#process.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: parameters })}\n`);
    const { success, message, body } = await answered;
    if (!success) throw new Error(`${command}: ${message}`);
    return body;
  }

  /** Opens or replaces a file, unsaved. Gives the place of the `‸` in `marked`, which stands for the cursor. */
  async type(name, marked) {
    const file = this.#project.path(name);
    const text = marked.replace("‸", "");
    this.#texts.set(file, text);
    await this.request("updateOpen", { openFiles: [{ file, fileContent: text }] });
    const lines = marked.split("‸")[0].split("\n");
    return { file, line: lines.length, offset: lines.at(-1).length + 1 };
  }

  async errors(name) {
    const file = this.#project.path(name);
    const syntactic = await this.request("syntacticDiagnosticsSync", { file });
    return [...syntactic, ...(await this.request("semanticDiagnosticsSync", { file }))];
  }

  /** The text of `file` after `edits`, which have tsserver's `start`, `end` and `newText`. */
  edited(file, edits) {
    let text = this.#texts.get(file) ?? this.#project.read(path.relative(this.#project.dir, file));
    const lines = text.split("\n");
    const at = ({ line, offset }) => lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, offset - 1);
    for (const { start, end, newText } of edits.toSorted((a, b) => at(b.start) - at(a.start))) {
      text = text.slice(0, at(start)) + newText + text.slice(at(end));
    }
    return text;
  }

  close() {
    const closed = new Promise((resolve) => this.#process.on("close", resolve));
    this.#process.kill();
    return closed;
  }
}

module.exports = { Server };
