const { launchChromium } = require("../support/browser.js");
const { bundlers } = require("./support/bundlers.js");
const { withFolder } = require("./support/pages.js");
const { PROGRAM_RESULT, programProject } = require("./support/program.js");

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

test.each(bundlers)("the program, bundled by $name, gives the same result and styles the page", async (bundler) => {
  const project = programProject();
  bundler.build(project, { entry: "src/page.js", minify: true });
  project.write(
    "dist/index.html",
    '<!doctype html><meta charset="utf-8"><script type="module" src="main.js"></script>',
  );
  await withFolder(project.path("dist"), browser, async (page) => {
    const result = await page.waitForFunction("globalThis.result");
    expect(JSON.parse(await result.jsonValue())).toEqual(PROGRAM_RESULT);
    expect(await page.evaluate("getComputedStyle(document.body).color")).toBe("rgb(1, 2, 3)");
  });
});
