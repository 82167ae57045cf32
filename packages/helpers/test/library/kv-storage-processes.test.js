const { fork } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const { setImmediate: tick } = require("node:timers/promises");
const { default: storage } = require("@demerara/helpers/std/kv-storage");
const { createProject } = require("../../../../test/support/project.js");

const SIZE = 4_000_000;
const PRELUDE = `const { default: storage } = require("@demerara/helpers/std/kv-storage");`;

/** A project with this script, and the folder where both the script and this test keep their storage. */
function projectWith(script) {
  const project = createProject({ "main.js": `${PRELUDE} (async () => { ${script} })();` });
  const root = (process.env.DEMERARA_STORAGE_DIR = project.path(".demerara/storage"));
  const start = (...inputs) => fork("main.js", inputs, { cwd: project.dir, env: {}, execArgv: [] });
  return { root, start };
}

test("a process killed in the middle of set leaves the old or the new value", async () => {
  const { root, start } = projectWith(`
    for (let round = 1; ; round++) {
      await storage.set("key", { round, text: String(round % 10).repeat(${SIZE}) });
      await new Promise((resolve) => process.send(round, resolve));
    }`);
  const unfinished = () => fs.readdirSync(root, { recursive: true }).filter((name) => name.endsWith(".tmp")).length;

  // A kill counts only if it leaves a temporary file, which shows that it fell inside a write.
  let interrupted = 0;
  for (let kills = 0; interrupted < 5 && kills < 100; kills++) {
    const writer = start();
    const ended = Promise.all([once(writer, "exit"), once(writer, "disconnect")]);
    let resolved;
    writer.on("message", (round) => (resolved = round));
    await once(writer, "message");
    while (unfinished() === interrupted && resolved < 20 && writer.connected) await tick();
    writer.kill("SIGKILL");
    await ended;
    interrupted = unfinished();

    const { round, text } = await storage.get("key");
    expect([resolved, resolved + 1]).toContain(round);
    expect(text === String(round % 10).repeat(SIZE)).toBe(true);
  }
  expect(interrupted).toBe(5);
  const keys = storage.keys();
  expect([(await keys.next()).value, (await keys.next()).done]).toEqual(["key", true]);
});

test("two processes use one area at once", async () => {
  const { start } = projectWith(`
    const name = process.argv[2];
    process.send("ready");
    await new Promise((resolve) => process.once("message", resolve));
    for (let round = 0; round < 25; round++) {
      await storage.set([name, round], round);
      await storage.set("shared", name.repeat(100_000));
      await storage.set("fleeting", name);
      require("node:assert").match(await storage.get("shared"), /^(a{100000}|b{100000})$/);
      for await (const entry of storage);
      await storage.delete("fleeting");
    }`);
  const workers = [start("a"), start("b")];
  await Promise.all(workers.map((worker) => once(worker, "message")));
  for (const worker of workers) worker.send("go");
  const endings = await Promise.all(workers.map((worker) => once(worker, "exit")));
  expect(endings.map(([status]) => status)).toEqual([0, 0]);

  const keys = [];
  for await (const key of storage.keys()) keys.push(key);
  expect(keys).toEqual([
    "shared",
    ...["a", "b"].flatMap((name) => Array.from({ length: 25 }, (_, round) => [name, round])),
  ]);
});
