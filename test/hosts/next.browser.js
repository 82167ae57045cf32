const { launchChromium, serveFolder } = require("../support/browser.js");
const { createProject } = require("../support/project.js");
const { BUNDLERS, nextProject, resultsIn } = require("./support/next.js");
const { withPage } = require("./support/pages.js");
const { PROGRAM_RESULT } = require("./support/program.js");
const { until, whileRunning } = require("./support/tools.js");

jest.setTimeout(900_000);

let browser, registry;
beforeAll(async () => {
  browser = await launchChromium();
  // The dev server asks a registry for the newest Next. This one has nothing.
  registry = await serveFolder(createProject().dir);
});
afterAll(() => Promise.all([browser.close(), registry.close()]));

test.each(BUNDLERS)("next dev %s serves the program, keeps the proxy's matcher, and shows edits", async (bundler) => {
  const project = nextProject();
  project.env.npm_config_registry = registry.url;
  await whileRunning(project, ["next", "dev", bundler, "--hostname", "127.0.0.1", "--port", "0"], async (output) => {
    const [url] = await until(() => /Ready/.test(output()) && /http:\/\/127\.0\.0\.1:\d+/.exec(output()));
    const get = async (path) => (await fetch(url + path)).text();
    expect(resultsIn(await get("/")).server).toEqual(PROGRAM_RESULT);
    expect(await get("/admin")).toBe('{"gate":{"closed":true}}');

    await withPage(url, browser, async (page) => {
      const shows = (text, nudge) => until(async () => (await page.textContent("body > button")) === text, nudge);
      await page.waitForFunction("globalThis.isHydrated");
      await page.click("body > button");
      await shows("Sweet 1");
      await shows("Sour 1", () => project.write("src/data/motto.json", '"Sour"'));
    });
    expect(resultsIn(await get("/")).server.namespaces).toEqual([{ default: "Sour" }, { default: "Sour" }]);
  });
});
