import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import babel from "@babel/core";
import { Contender } from "./contender.mjs";
import { summarize } from "./tables.mjs";

const ROOT = path.resolve(import.meta.dirname, "../..");

/** What a suite measures with. A suite is `bench/NAME/suite.mjs`, whose default export takes this and gives tables. */
export class Bench {
  root = ROOT;
  env = { ...process.env, NODE_ENV: "production" };
  /** A scratch folder that sees the repository's packages. */
  dir = fs.mkdtempSync(path.join(os.tmpdir(), "demerara-bench-"));
  #only;
  #clock;

  constructor({ node, only, clock, hasLibraries }) {
    this.node = node;
    this.hasLibraries = hasLibraries;
    this.nodeVersion = execFileSync(node, ["-p", "process.versions.node"], { encoding: "utf8" }).trim();
    this.#only = only;
    this.#clock = clock;
    fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(this.dir, "node_modules"), "junction");
  }

  /** Whether the row of this name is to be measured. */
  wants(row) {
    return this.#only.every((text) => row.includes(text));
  }

  /** Writes a file into the scratch folder, and gives its path. */
  write(name, text) {
    const file = path.join(this.dir, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    return file;
  }

  /** As `write`, after compiling `source` with the preset. */
  compile(name, source, options = {}) {
    const settings = { filename: path.join(this.dir, name), cwd: ROOT, babelrc: false, configFile: false };
    return this.write(
      name,
      babel.transformSync(source, { ...settings, presets: [["@demerara/babel-preset", options]] }).code,
    );
  }

  /**
   * Times contenders, given as `{ name: { file, input?, warmUpCount? } }`, and gives each one's nanoseconds for an
   * operation. Each first warms up for `warmUpMs`, and for at least its `warmUpCount` operations.
   *
   * `file` is a module whose default export takes `input` and gives `{ check, run }`. `check()` must give the same
   * JSON-like value for all. `run(count)` does `count` operations; either may be async. Each contender has a process of
   * its own, and they take turns, so that a change in the machine's speed falls on all alike.
   */
  async compare(contenders, { warmUpMs = 200, sampleMs = 15, rounds = 11 } = {}) {
    const all = Object.entries(contenders).map(([name, task]) => new Contender(name, task, this, this.#clock));
    try {
      const results = await Promise.all(all.map((contender) => contender.ask("check")));
      all.forEach(({ name }, index) => {
        assert.deepEqual(results[index], results[0], `${name} and ${all[0].name} give different results.`);
      });
      for (const contender of all) {
        await contender.ask("warmUp", { warmUpMs, warmUpCount: contenders[contender.name].warmUpCount, sampleMs });
      }
      const samples = all.map(() => []);
      for (let round = 0; round < rounds; round++) {
        for (const [index, contender] of all.entries()) samples[index].push(await contender.ask("sample"));
      }
      return Object.fromEntries(all.map(({ name }, index) => [name, summarize(samples[index])]));
    } finally {
      for (const contender of all) contender.stop();
      if (process.stderr.isTTY) process.stderr.write(".");
    }
  }

  /** Runs the measured Node to its end in production mode, and gives what it printed. */
  runNode(args, { cwd = this.dir, env = {} } = {}) {
    return execFileSync(this.node, args, { cwd, env: { ...this.env, ...env }, encoding: "utf8" });
  }

  describeMachine() {
    const cpus = os.cpus();
    const machine = `${os.type()} ${os.arch()}, ${cpus.length} cores of ${cpus[0].model.trim()}`;
    return `Node ${this.nodeVersion} on ${machine}; ${this.#clock === "cpu" ? "CPU" : "elapsed"} time.`;
  }

  dispose() {
    fs.rmSync(this.dir, { recursive: true });
  }
}
