const zlib = require("node:zlib");
const { fragmentOf, projectOf, usePlayground } = require("./support.js");

const visit = usePlayground();

// Links like this one are out in the world. It must open for good, so never write it anew.
const VERSION_1 =
  "v1.eJxFjUEKwjAURK_yGTcKpe7TozRdhJLWSJOU_C9WS44heAXP4U08ibSiroaBmfdmdG6wDFXPCMZbKHjjQimMAmIngYLzY0xCIYqlLkVPGuV-aaVMokFnJweaSS6jVaTXlwblSoc2Bo6DLYfYbzf1CjBMLMmFvtlVyMXP-uX9ta3png963W_ITYE4iouBoWYsIm6TGwVK0skWOPIE1ZmB7Wfo3XVh8hI5vwEdrU_3";

test("a version 1 link opens with its files and options, and runs only when the visitor says so", async () => {
  const visitor = await visit(VERSION_1);
  const { page } = visitor;
  expect(await visitor.texts("[role=tab]")).toEqual(["main.ts", "note.txt"]);
  expect(await page.$$eval("#switches :checked", (inputs) => inputs.map(({ id }) => id))).toEqual([
    "typescript",
    "optimize-size",
  ]);
  expect(await visitor.output()).toContain("console.log(");
  expect([await visitor.settled(), await page.locator("iframe").count()]).toEqual(["Not run", 0]);

  await page.getByRole("button", { name: "Run this code" }).click();
  expect([await visitor.settled(), await visitor.printed()]).toEqual(["Ran", ['#["café ☕"]']]);
});

test("a link holds the features that are off", async () => {
  const visitor = await visit(fragmentOf(projectOf({ "main.js": "#[1];" }, { off: ["recordTuple"] })));
  expect(await visitor.texts("#problems pre")).toEqual([expect.stringMatching(/feature-off.*recordTuple/)]);
  expect(await visitor.page.$$eval("#features input:not(:checked)", (inputs) => inputs.map(({ id }) => id))).toEqual([
    "recordTuple",
  ]);
});

test("no edit, switch, reload or earlier consent runs a link's code", async () => {
  const visitor = await visit();
  const { page } = visitor;
  await visitor.run("// mine");
  await visitor.follow(fragmentOf(projectOf({ "main.js": 'console.log("theirs");' })));
  await page.waitForSelector("#consent");
  expect(await visitor.settled()).toBe("Not run");

  await visitor.type('console.log("theirs, edited");');
  await page.waitForSelector("#output :text('edited')");
  expect(await visitor.settled()).toBe("Not run");
  await page.getByRole("switch", { name: "JSX" }).check();
  expect(await visitor.settled()).toBe("Not run");
  await page.reload();
  expect([await visitor.settled(), await visitor.source()]).toEqual(["Not run", 'console.log("theirs, edited");']);
  expect(await visitor.printed()).toEqual([]);

  await visitor.openDemo("blank");
  expect(await visitor.source()).toBe("// mine");
});

test("Share copies a link in the stated format, which another visitor can open", async () => {
  const sender = await visit("demo=blank", { permissions: ["clipboard-read", "clipboard-write"] });
  const files = { "main.jsx": 'import "./b.js"; // \u{1F36C}', "b.js": "console.log(<p />.type);" };
  await sender.page.getByRole("switch", { name: "JSX" }).check();
  await sender.type(files["main.jsx"]);
  await sender.addTab("b.js", files["b.js"]);
  await sender.page.getByRole("button", { name: "Share" }).click();
  await sender.page.getByRole("heading", { name: "Link copied" }).waitFor();
  const { hash } = new URL(await sender.page.evaluate(() => navigator.clipboard.readText()));
  expect(hash).toMatch(/^#v1\.[\w-]+$/);
  expect(JSON.parse(zlib.inflateSync(Buffer.from(hash.slice(4), "base64url")))).toEqual(
    projectOf(files, { jsx: true }),
  );

  const receiver = await visit(hash.slice(1));
  expect([await receiver.run(), await receiver.printed()]).toEqual(["Ran", ["p"]]);
});

test("a damaged link gives a message, and loses nothing that was typed", async () => {
  const visitor = await visit();
  await visitor.type("// mine");
  const file = { name: "main.js", text: "" };
  for (const [fragment, message] of [
    [VERSION_1.slice(0, -9), /damaged/],
    [`${VERSION_1.slice(0, 60)}AAAA${VERSION_1.slice(64)}`, /damaged/],
    ["v1.", /damaged/],
    ["v1.%E0%", /damaged/],
    ["demo=nothing", /names no demo/],
    [VERSION_1.replace("v1", "v2"), /version 2/],
    [fragmentOf("{"), /damaged/],
    [fragmentOf("null"), /damaged/],
    [fragmentOf(projectOf({})), /damaged/],
    [fragmentOf(projectOf({ "main.js": 1 })), /damaged/],
    [fragmentOf(projectOf({ "../main.js": "" })), /damaged/],
    [fragmentOf(projectOf({ "main.js": "" }, { optimize: "all" })), /damaged/],
    [fragmentOf(projectOf({ "main.js": "" }, { off: ["optimize"] })), /damaged/],
    [fragmentOf({ ...projectOf({}), files: [file, file] }), /damaged/],
    [fragmentOf(projectOf({ "main.js": " ".repeat(2 ** 25) })), /more than the 1 MiB/],
  ]) {
    await visitor.follow(fragment);
    expect([await visitor.notice(), await visitor.source()]).toEqual([expect.stringMatching(message), "// mine"]);
    await visitor.page.getByRole("button", { name: "Dismiss" }).click();
  }

  // The same in a page that has only just loaded.
  const url = visitor.page.url().replace(/#.*/, `#${VERSION_1.slice(0, -9)}`);
  await visitor.page.goto("about:blank");
  await visitor.page.goto(url);
  expect([await visitor.notice(), await visitor.source()]).toEqual([expect.stringMatching(/damaged/), "// mine"]);
});

test("files that no link could hold are refused when they are shared", async () => {
  const visitor = await visit(fragmentOf(projectOf({ "main.js": "", "big.txt": "x\n".repeat(349_400) })));
  await visitor.type(`// ${"x".repeat(1000)}`);
  await visitor.page.getByRole("button", { name: "Share" }).click();
  expect(await visitor.notice()).toMatch(/These files are more than the 1 MiB/);
});
