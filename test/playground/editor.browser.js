const { usePlayground } = require("./support.js");

const visit = usePlayground();

test("the new syntax is highlighted, and its look-alikes are not", async () => {
  const visitor = await visit();
  await visitor.type(
    [
      'import a from "./a.txt" with <type: "text">;',
      "const b = #{ ...a, c.d[e]: #[1], delete f }, g = h !in i;",
      'const j = k ? l.m : "#{ !in }"; // #[',
    ].join("\n"),
  );
  await visitor.page.waitForSelector("#source .token-faint");
  expect((await visitor.texts("#source .token-construct")).join("")).toBe('with <type: "text">#{c.d[]#[]delete f}!in');
  // The stock grammar keeps its footing inside and after each construct.
  expect(await visitor.texts("#source .token-number")).toEqual(["1"]);
  expect(await visitor.texts("#source .cm-line:last-child .token-keyword")).toEqual(["const"]);
  expect(await visitor.texts("#source .cm-line:last-child .token-string")).toEqual(['"#{ !in }"']);
});

test("updates and the small statements are highlighted", async () => {
  const visitor = await visit();
  await visitor.type(
    [
      "a = b.{ c?.[d]: 1, e.{ f: 'g' }, h as i: i, j.k += 2 };",
      "if (const l = m(); l) for (const n has in l) while (let o = n) 3;",
      'export ** from "./P.js";',
      "const q = 4;",
    ].join("\n"),
  );
  await visitor.page.waitForSelector("#source .cm-line:nth-child(4) .token-number");
  const marked = async (line) => (await visitor.texts(`#source .cm-line:nth-child(${line}) .token-construct`)).join("");
  expect(await Promise.all([1, 2, 3, 4].map(marked))).toEqual([".{c?.[]e.{}hasj.k+=}", "consthas inlet", "**", ""]);
  expect(await visitor.texts("#source .token-number")).toEqual(["1", "2", "3", "4"]);
  expect(await visitor.texts("#source .token-string")).toEqual(["'g'", '"./P.js"']);
});

test("each feature has a switch, which a reload keeps", async () => {
  const visitor = await visit();
  const { page } = visitor;
  await visitor.addTab("Other.js", "export default 1;");
  await visitor.openTab("main.js");
  for (const [feature, text] of [
    ["deepPath", "console.log({}.{ a: 1 });"],
    ["conditionDeclarations", "if (const a = 1);"],
    ["exportStarStar", 'export ** from "./Other.js";'],
    ["forHasIn", "for (const a has in {});"],
  ]) {
    expect(await visitor.run(text)).toBe("Ran");
    await page.getByRole("button", { name: "Features" }).click();
    await page.getByRole("checkbox", { name: feature }).uncheck();
    await page.keyboard.press("Escape");
    expect(await visitor.settled()).toBe("Does not compile");
    expect(await visitor.texts("#problems pre")).toEqual([expect.stringMatching(`feature-off.*${feature}`)]);
  }
  await page.reload();
  expect([await visitor.settled(), await page.textContent("#features-off")]).toEqual(["Does not compile", "4 off"]);
});

test("typing alone compiles and runs, and a record's lines are indented", async () => {
  const visitor = await visit();
  await visitor.type("console.log(");
  await visitor.page.keyboard.type("#{\na.b: 1");
  await visitor.page.keyboard.press("Control+End");
  await visitor.page.keyboard.type(")");
  expect(await visitor.source()).toBe("console.log(#{\n  a.b: 1\n})");
  await visitor.page.waitForSelector("#console pre:has-text('#{ a: #{ b: 1 } }')");
});

test("the cursor marks the output that it became", async () => {
  const visitor = await visit();
  await visitor.run("const cache = {};\nconst isNew = 'key' !in cache;\nconsole.log(isNew);");
  for (const key of ["ArrowUp", "End", "ArrowLeft", "ArrowLeft"]) await visitor.page.keyboard.press(key);
  await visitor.page.waitForSelector(".output-match:has-text('cache')");
  expect(await visitor.texts(".output-match")).toEqual(["cache"]);
  expect(await visitor.texts(".output-match-line")).toEqual(["const isNew = !('key' in cache);"]);
});

test("what the compiler adds at the top is folded, until it is asked for", async () => {
  const visitor = await visit();
  await visitor.run("export const rename = (s, name) => ({ ...s, user.name: name });");
  expect(await visitor.texts("#output .fold")).toEqual(["imports of @demerara/helpers …", "generated functions …"]);
  expect(await visitor.output()).not.toContain("function _");
  await visitor.page.getByText("generated functions").click();
  expect(await visitor.output()).toContain("function _");
});

test("the Ejected view has the source in standard syntax, and follows an edit", async () => {
  const visitor = await visit();
  const { page } = visitor;
  const ejected = async () => (await visitor.texts("#ejected .cm-line")).join("\n");
  await page.getByRole("switch", { name: "TypeScript" }).check();
  await page.getByRole("radio", { name: "Ejected" }).check();
  await visitor.run("export const rename = (s: State, name: string) => ({ ...s, user.name: name }); // <b>");
  expect(await ejected()).toBe(
    "export const rename = (s: State, name: string) => ({ ...s, user: { ...s.user, name } }); // <b>",
  );
  expect(await page.isVisible("#output")).toBe(false);

  await visitor.run("export const put = (s, i) => ({ ...s, list[i].done: true });");
  expect(await visitor.texts("#ejected-notes li")).toEqual([expect.stringContaining("update-in")]);
  await visitor.run("#[,];");
  expect([await ejected(), await visitor.texts("#ejected-notes li")]).toEqual([
    "",
    [expect.stringMatching(/compiles/)],
  ]);
});

test("a compile error is underlined, with its message, until it is mended", async () => {
  const visitor = await visit();
  expect(await visitor.run("const a = #[];\nconst b = { user.name: 1, ...a };")).toBe("Does not compile");
  expect(await visitor.underlined()).toBe("user.name");
  expect(await visitor.texts("#problems pre")).toEqual([
    expect.stringMatching(/^\[demerara\/path-before-spread\] [^\n]*\.$/),
  ]);
  expect(await visitor.texts("#problems .place")).toEqual(["main.js:2"]);

  await visitor.run("const a = #[1] oops;");
  expect(await visitor.texts("#problems pre")).toEqual(["Missing semicolon."]);

  expect(await visitor.run("const a = 1;")).toBe("Ran");
  expect([await visitor.underlined(), await visitor.texts("#problems pre")]).toEqual(["", []]);
});

test("the switches change what compiles, and how", async () => {
  const visitor = await visit();
  const { page } = visitor;
  expect(await visitor.run('const tag: string = (<b />).type;\nconsole.log(tag, "a" !in {});')).toBe(
    "Does not compile",
  );
  await page.getByRole("switch", { name: "TypeScript" }).check();
  expect(await visitor.settled()).toBe("Does not compile");
  await page.getByRole("switch", { name: "JSX" }).check();
  expect([await visitor.settled(), ...(await visitor.printed())]).toEqual(["Ran", "b true"]);
  expect(await visitor.texts("[role=tab]")).toEqual(["main.tsx"]);
  expect(await visitor.output()).toContain('!("a" in {})');

  await page.getByRole("radio", { name: "size" }).check();
  expect([await visitor.settled(), ...(await visitor.printed())]).toEqual(["Ran", "b true"]);
  expect(await visitor.output()).not.toContain('"a" in');

  // This one is raised by Babel's TypeScript transform, and has no position of its own.
  await visitor.run("\nconst a = 1; export = a;");
  expect([await visitor.underlined(), await visitor.texts("#problems .place")]).toEqual(["export", ["main.tsx:2"]]);
});

test("a text that would hold the compiler for ever is given up at the next edit", async () => {
  const visitor = await visit("demo=typescript");
  await visitor.type(`${"async <T,>(a = ".repeat(40)}!`);
  await visitor.page.keyboard.press("Control+Enter");
  expect(await visitor.run("console.log(1);")).toBe("Ran");
});

test("tabs hold data and scripts, and can be renamed, removed and brought back", async () => {
  const visitor = await visit();
  const { page } = visitor;
  await visitor.type('import data from "./data.json" with { type: "json" };\nconsole.log(data);');
  await visitor.addTab("data.json", "[1,]");
  await visitor.run();
  expect(await visitor.texts("#problems pre")).toEqual([expect.stringMatching(/invalid-json.*data\.json/)]);
  await visitor.run("[1, 2]");
  expect(await visitor.printed()).toEqual(["[1, 2]"]);

  await page.getByRole("button", { name: "Rename this file" }).click();
  await page.fill("#tab-name", "main.js");
  await page.keyboard.press("Enter");
  expect(await page.$eval("#tab-name", (field) => field.validationMessage)).toMatch(/already a file named main\.js/);
  await page.fill("#tab-name", "other.json");
  await page.keyboard.press("Enter");
  await visitor.settled();
  expect(await visitor.texts("#problems pre")).toEqual([expect.stringContaining("missing-data-file")]);

  await page.getByRole("button", { name: "Remove this file" }).click();
  expect(await visitor.texts("[role=tab]")).toEqual(["main.js"]);
  await page.getByRole("button", { name: "Undo" }).click();
  expect([await visitor.texts("[role=tab]"), await visitor.source()]).toEqual([["main.js", "other.json"], "[1, 2]"]);
});

test("edits outlive another demo, a reload and a reset that is undone", async () => {
  const visitor = await visit();
  const original = await visitor.source();
  await visitor.type("// mine");
  await visitor.openDemo("tuples");
  await visitor.openDemo("blank");
  await visitor.page.reload();
  await visitor.settled();
  expect(await visitor.source()).toBe("// mine");

  await visitor.page.getByRole("button", { name: "Reset demo" }).click();
  expect(await visitor.source()).toBe(original);
  await visitor.page.getByRole("button", { name: "Undo" }).click();
  expect(await visitor.source()).toBe("// mine");
});

test("with storage blocked, the visitor is told, and edits last while the page is open", async () => {
  const block = () => Object.defineProperty(window, "localStorage", { get: () => null.blocked });
  const visitor = await visit("demo=blank", { prepare: (page) => page.addInitScript(block) });
  await visitor.type("// mine");
  expect(await visitor.notice()).toMatch(/will not store your edits/);
  await visitor.openDemo("tuples");
  await visitor.openDemo("blank");
  expect(await visitor.source()).toBe("// mine");
});
