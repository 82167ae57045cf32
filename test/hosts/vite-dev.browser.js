const fs = require("node:fs");
const { launchChromium } = require("../support/browser.js");
const { vite } = require("./support/bundlers.js");
const { withDevServer } = require("./support/pages.js");
const { moduleProject, twinPackages } = require("./support/fixtures.js");
const { PROGRAM_RESULT, programProject } = require("./support/program.js");
const { stackProject } = require("./support/stack.js");
const { until } = require("./support/tools.js");

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

const pageOf = (script) => `<!doctype html><meta charset="utf-8"><script type="module" src="${script}"></script>`;

describe.each([
  ["Vite 8", "vite", moduleProject],
  ["Vite 7", "vite7", stackProject],
])("in the dev server of %s", (_, command, create) => {
  const serve = (project, use) => withDevServer(project, browser, use, command);

  test("the program gives the same result, and the dependency scan reads past the new syntax", async () => {
    const project = programProject(
      {
        "index.html": `${pageOf("/src/entry.js")}<script type="module">import "js:json"; document.title = #["inline"][0];</script>`,
        "src/entry.js": 'import "./page.js"; globalThis.later = #[1] && (() => import("./later.js"));',
        "src/later.js": 'import sum from "sum"; export default #[sum(1, 2)];',
        "node_modules/sum/package.json": '{ "name": "sum" }',
        "node_modules/sum/index.js": "module.exports = (a, b) => a + b;",
      },
      create,
    );
    vite.configure(project, { entry: "index.html" });
    await serve(project, async (page, output) => {
      const result = await page.waitForFunction("globalThis.result");
      expect(JSON.parse(await result.jsonValue())).toEqual(PROGRAM_RESULT);
      expect(await page.evaluate("getComputedStyle(document.body).color")).toBe("rgb(1, 2, 3)");
      expect(await page.title()).toBe("inline");

      // The page has not asked for later.js yet, so only the scan can have found what it imports.
      const metadata = ".vite/deps/_metadata.json";
      await until(() => fs.existsSync(project.path(metadata)));
      expect(Object.keys(JSON.parse(project.read(metadata)).optimized)).toEqual(["sum"]);
      expect(await page.evaluate("later().then((module) => module.default[0])")).toBe(3);
      expect(output()).not.toMatch(/fail|error|reloading/i);
    });
  });

  test("hot reload shows edits to source and to data, and recovers from bad data, without loading the page again", async () => {
    const view = (mark) => `import name from "./name.json" with <type: "json">;
    import notes from "./notes.txt" with { type: "text" };
    import sheet from "./look.css" with { type: "css" };
    document.title = #["${mark}", name, notes, sheet.cssRules[0].style.color].join(" ");
    import.meta.hot.accept();`;
    const project = create({
      "index.html": pageOf("/view.js"),
      "view.js": view("one"),
      "name.json": '"tea"',
      "notes.txt": "hot",
      "look.css": "p { color: red }",
    });
    vite.configure(project, { entry: "index.html" });
    await serve(project, async (page) => {
      const shows = (title, name, content) =>
        until(
          async () => (await page.title()) === title,
          () => name && project.write(name, content),
        );
      await shows("one tea hot red");
      await page.evaluate("globalThis.isSamePage = true");
      await shows("one rum hot red", "name.json", '"rum"');
      await shows("one rum cold red", "notes.txt", "cold");
      await shows("one rum cold blue", "look.css", "p { color: blue }");
      await shows("two rum cold blue", "view.js", view("two"));

      project.write("name.json", "{");
      await page.locator("vite-error-overlay").getByText("demerara/invalid-json").first().waitFor();
      await shows("two gin cold blue", "name.json", '"gin"');
      expect(await page.evaluate("globalThis.isSamePage")).toBe(true);
    });
  });

  test("data may come from a URL, a template, a package's script and the packages that Vite pre-bundles", async () => {
    const project = create({
      ...twinPackages("node_modules"),
      "node_modules/sum/package.json": '{ "name": "sum" }',
      "node_modules/sum/index.js": "exports.one = 1;",
      "words/en.txt": "tea",
      "index.html": pageOf("/main.js"),
      "main.js": `import url from 'data:application/json,"far"' with <type: "json">;
      import script from "sum/index.js" with { type: "text" };
      import { data as one } from "one";
      import { data as two } from "two";
      const words = (name) => import(\`./words/\${name}.txt\`, { with: { type: "text" } });
      globalThis.result = { url, script, template: (await words("en")).default, twins: [one, one === two] };`,
    });
    vite.configure(project, { entry: "index.html" });
    await serve(project, async (page) => {
      const result = await (await page.waitForFunction("globalThis.result")).jsonValue();
      expect(result).toEqual({
        url: "far",
        script: "exports.one = 1;",
        template: "tea",
        twins: [{ same: true }, false],
      });
    });
  });
});
