const fs = require("node:fs");
const path = require("node:path");
const { LIBRARY } = require("@demerara/helpers/library");
const PRINTED = require("./demo-output.js");
const { PLAYGROUND, usePlayground } = require("./support.js");

const visit = usePlayground();
const read = (name) => fs.readFileSync(path.join(PLAYGROUND, "demos", name), "utf8");
const DEMOS = JSON.parse(read("list.json"));

test("every demo runs, ejects, and prints what it should", async () => {
  const visitor = await visit();
  const results = {};
  for (const { id } of DEMOS) {
    results[id] = [await visitor.openDemo(id), ...(await visitor.printed())];
    expect(await visitor.page.textContent("#ejected-notes")).not.toContain("cannot be ejected");
  }
  expect(results).toEqual(Object.fromEntries(Object.entries(PRINTED).map(([id, lines]) => [id, ["Ran", ...lines]])));
}, 600_000);

test.each(Object.keys(LIBRARY))("%s has a demo that imports it", (specifier) => {
  const { id } = DEMOS.find(({ title }) => title === specifier);
  expect(read(`${id}/main.js`)).toContain(`from "${specifier}"`);
});

test("the tree colours what an update copied, and follows an edit", async () => {
  const visitor = await visit("demo=sharing");
  const keys = (side, status) => visitor.texts(`.tree:${side}-child .${status} > .node > b`);
  expect(await keys("last", "copied")).toEqual(["after", "todos", "1"]);
  expect(await keys("last", "new")).toEqual(["done"]);
  expect(await keys("last", "shared")).toEqual(["user", "name", "theme", "0", "text", "done", "text"]);
  expect(await keys("first", "old")).toEqual(["before", "todos", "1", "done"]);
  const fill = (status) => visitor.page.$eval(`.${status} > .node`, (node) => getComputedStyle(node).backgroundColor);
  expect(new Set(await Promise.all(["copied", "new", "shared", "old"].map(fill))).size).toBe(4);

  // The second element moves up, and is still the same object.
  await visitor.run((await visitor.source()).replace("todos[1].done: true", "delete todos[0]"));
  expect(await keys("last", "copied")).toEqual(["after", "todos"]);
  expect(await keys("first", "old")).toEqual(["before", "todos", "0", "text", "done"]);

  await visitor.run('import { showSharing } from "playground";\nshowSharing(#["a", "b", "c"], #["a", "c"]);');
  expect([await keys("first", "old"), await keys("last", "shared")]).toEqual([
    ["before", "1"],
    ["0", "1"],
  ]);
});

test("the race draws a bar for each way, to scale", async () => {
  const { page } = await visit("demo=race");
  const rows = await page.$$eval(".chart tr", (rows) =>
    rows.map((row) => ({
      label: row.querySelector("th").textContent,
      time: parseFloat(row.querySelector(".value").textContent.replaceAll(",", "")),
      width: parseFloat(row.querySelector(".bar").style.width),
    })),
  );
  expect(rows.map(({ label }) => label)).toEqual(["Deep path", "Hand-written spread", "Immer"]);
  const longest = Math.max(...rows.map(({ time }) => time));
  for (const { time, width } of rows) expect(width / 100 / (time / longest)).toBeCloseTo(1, 1);
});

test("without its stand-in, std:async-context says what the browser lacks", async () => {
  const visitor = await visit("demo=std-async-context");
  await visitor.run((await visitor.source()).replace('import "./stand-in.js";', ""));
  expect(await visitor.printed()).toEqual([expect.stringMatching(/^Uncaught Error: .*needs AsyncLocalStorage/)]);
});
