const { usePlayground } = require("./support.js");

const visit = usePlayground();

test("a runtime error points at its line in the source, in any tab", async () => {
  const visitor = await visit();
  await visitor.type('import { move } from "./move.ts";\nconsole.log("before");\nmove({ user: {} });');
  await visitor.addTab(
    "move.ts",
    "type State = object;\n\nexport const move = (s: State) => ({ ...s, user.home.city: 1 });",
  );
  await visitor.openTab("main.js");
  expect(await visitor.run()).toBe("Threw an error");
  expect(await visitor.printed()).toEqual([
    "before",
    expect.stringMatching(/^Uncaught TypeError: .*user\.home is missing/),
  ]);
  expect(await visitor.texts("#console .place")).toEqual(["main.js:2", "move.ts:3"]);

  await visitor.page.getByRole("button", { name: "move.ts:3" }).click();
  expect(await visitor.texts("[role=tab][aria-selected=true]")).toEqual(["move.ts"]);
  expect(await visitor.texts("#source .cm-line:has(.cm-lintRange-error)")).toEqual([expect.stringContaining("move =")]);
});

test("so do late errors, and imports that fail", async () => {
  const visitor = await visit();
  await visitor.addTab("other.js", 'import "./main.js";');
  await visitor.addTab("empty.js", "export {};");
  await visitor.addTab("notes.txt", "throw 1");
  await visitor.openTab("main.js");
  for (const [code, message, place = "main.js:2"] of [
    ["setTimeout(() => #[{}]);", /TypeError: A tuple/],
    ['Promise.reject(new RangeError("late"));', /RangeError: late/],
    ['import "./nothing.js";', /Cannot find "\.\/nothing\.js"/],
    ['import "left-pad";', /Cannot find "left-pad".*immer/],
    ['import "./notes.txt";', /notes\.txt is data/],
    ['import { a } from "./empty.js";', /'empty\.js' does not provide an export named 'a'/],
    ['import { a } from "js:jsno";', /js:json/],
    ['import "./other.js";', /cycle: main\.js → other\.js → main\.js/, "other.js:1"],
  ]) {
    await visitor.run(`#[1];\n${code}`);
    await visitor.page.waitForSelector("#console .level-error");
    expect([code, await visitor.texts("#console .message > *")]).toEqual([
      code,
      [expect.stringMatching(message), place],
    ]);
  }
});

test("import() and require() reach tabs, data and built-in modules", async () => {
  const visitor = await visit();
  await visitor.addTab("half.js", 'console.log(require("js:string").reverse("ab"));');
  await visitor.addTab("data.json", '{ "a": 1 }');
  await visitor.openTab("main.js");
  await visitor.run(`const [script, data, name] = ["./half.js", "./data.json", "encoding"];
await import(script);
console.log((await import(data, { with: { type: "json" } })).default);
console.log((await import(\`js:\${name}\`)).toHex(Uint8Array.of(255)));`);
  expect(await visitor.printed()).toEqual(["ba", "{ a: 1 }", "ff"]);
});

test("values print as they are written", async () => {
  const visitor = await visit();
  const cases = {
    '#{ "a b": #[1n, -1, null, #{}], c: #[] }': '#{ "a b": #[1n, -1, null, #{}], c: #[] }',
    "new Map([[#[0, 0], new Set([-0, undefined])]])": "Map { #[0, 0] => Set { 0, undefined } }",
    "new (class Point { x = Symbol('s'); y() {} })": "Point { x: Symbol(s) }",
    "{ get trap() { throw 1 }, f() {} }": "{ trap: [Getter], f: [Function f] }",
    "(a => (a.self = a))({})": "{ self: [Circular] }",
    "new Proxy({}, { ownKeys() { throw 1 } })": "[Unreadable]",
    "{ a: 'x'.repeat(70), b: [1] }": `{\n  a: "${"x".repeat(70)}",\n  b: [1]\n}`,
    "new Array(1e9)": `[\n${"  undefined,\n".repeat(100)}  … 999999900 more\n]`,
    "'x'.repeat(1e6)": `${"x".repeat(20_000)} … and more`,
    "'%s is %d%c', 'one', 1, 'color: red', '!'": "one is 1 !",
    "": "",
  };
  await visitor.run(
    Object.keys(cases)
      .map((code) => `console.log(${code});`)
      .join("\n"),
  );
  expect(await visitor.printed()).toEqual(Object.values(cases));
});

test("what is printed, thrown or drawn stays text", async () => {
  const visitor = await visit();
  const markup = "<i id=made>text</i>";
  await visitor.run(`import { showChart, showSharing } from "playground";
const text = "${markup}";
console.log(text);
showChart(text, text, { [text]: 1 });
showSharing({}, { [text]: text });
throw new Error(text);`);
  expect((await visitor.page.textContent("#console")).split(markup)).toHaveLength(1 + 7);
  expect(await visitor.page.locator("#made").count()).toBe(0);
});

test("code cannot reach the page, its storage or its server", async () => {
  const visitor = await visit();
  await visitor.page.evaluate(async () => {
    await caches.open("secret");
    await new Promise((resolve) => (indexedDB.open("secret").onsuccess = resolve));
  });
  const ownServer = new URL("icon.svg", visitor.page.url());
  await visitor.run(`console.log(origin, typeof document, typeof parent, typeof localStorage);
const attempt = async (action) => { try { await action(); console.log("reached"); } catch { console.log("refused"); } };
console.log(await indexedDB.databases());
await attempt(() => caches.keys());
await attempt(() => navigator.storage.getDirectory());
await attempt(() => fetch("${ownServer}", { mode: "no-cors" }));`);
  expect(await visitor.printed()).toEqual([
    "null undefined undefined undefined",
    "[]",
    "refused",
    "refused",
    "refused",
  ]);
});

test.each([
  ["loop", "while (true) {}"],
  ["loop that prints", "while (true) console.log(1);"],
  ["loop of promises", "while (true) await null;"],
  ["loop in a timer", "setTimeout(() => { while (true) {} });"],
])("an endless %s is stopped with a message, and the editor goes on", async (_, loop) => {
  const visitor = await visit();
  await visitor.type(`console.log("start");\n${loop}`);
  await visitor.page.waitForSelector("#console pre:has-text('endless loop')");
  const printed = await visitor.printed();
  expect([printed[0], await visitor.settled()]).toEqual(["start", "Stopped"]);
  expect(printed.length).toBeLessThanOrEqual(1002);

  expect([await visitor.run("console.log(2);"), await visitor.printed()]).toEqual(["Ran", ["2"]]);
});

test("the editor takes keys while a loop runs, and a program that only waits is left alone", async () => {
  const visitor = await visit();
  await visitor.type('console.log("looping"); while (true) {}');
  await visitor.page.waitForSelector("#console pre:has-text('looping')");
  await visitor.run('await new Promise((resolve) => setTimeout(resolve, 4000));\nconsole.log("woke");');
  expect(await visitor.printed()).toEqual(["woke"]);
});

test("Stop ends a program's timers and its worker", async () => {
  const visitor = await visit();
  await visitor.run('setInterval(() => console.log("tick"), 200);');
  await visitor.page.getByRole("button", { name: "Stop" }).click();
  expect([await visitor.settled(), await visitor.page.locator("iframe").count()]).toEqual(["Stopped", 0]);
});
