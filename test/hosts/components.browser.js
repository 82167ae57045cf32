const { launchChromium } = require("../support/browser.js");
const { componentProject, frameworks, reportFor, vue } = require("./support/components.js");
const { withDevServer } = require("./support/pages.js");
const { until } = require("./support/tools.js");

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

const CASES = [...frameworks.map((framework) => [framework.name, "vite", framework]), [vue.name, "vite7", vue]];

test.each(CASES)("a component of %s is scanned, served and hot-updated by %s", async (_, vite, framework) => {
  const project = componentProject(framework);
  const edit = (name, before, after) => () => project.write(name, project.read(name).replace(before, after));
  async function use(page, output) {
    const shows = (selector, text, nudge) => until(async () => (await page.textContent(selector)) === text, nudge);
    await shows("#report", reportFor(3));
    await page.evaluate("globalThis.isSamePage = true");
    await page.click("button");
    await shows("button", "cups: 1");

    // Vue keeps a component's state while its script stays the same.
    const cups = framework === vue ? 1 : 0;
    await shows("button", `mugs: ${cups}`, edit(framework.component, ">cups:", ">mugs:"));
    await shows("button", "mugs: 7", edit(framework.component, "{ tea: 0 }", "{ tea: #[7][0] }"));
    await shows("#report", reportFor(4), edit("src/prices.json", "3", "4"));
    expect(await page.evaluate("globalThis.isSamePage")).toBe(true);
    expect(output()).not.toMatch(/fail|error|reloading/i);
  }
  await withDevServer(project, browser, use, vite);
});
