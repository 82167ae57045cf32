const { launchChromium } = require("../support/browser.js");
const { exampleProject, npmRun } = require("./support/examples.js");
const { withDevServer, withFolder } = require("./support/pages.js");
const { stackProject } = require("./support/stack.js");
const { run, until } = require("./support/tools.js");

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

const hasStatus = (page, text) => async () => (await page.getByRole("status").textContent()) === text;

test("the Game of Life, built by webpack, finds that a blinker repeats", async () => {
  const project = exampleProject("webpack");
  npmRun(project, "build");
  await withFolder(project.dir, browser, async (page) => {
    await page.getByLabel("Pattern").selectOption("blinker");
    await page.getByText("Step").click({ clickCount: 2 });
    await until(hasStatus(page, "Generation 2, the same as generation 0"));
    expect(await page.locator("pre").textContent()).toContain("· # # # ·");
    expect(await page.locator("pre").evaluate((board) => getComputedStyle(board).color)).toBe("rgb(150, 90, 30)");
  });
});

describe("the tea order", () => {
  async function orderTwoCups(page) {
    await page.getByLabel("milk").check();
    await page.getByText("Add").click();
    await page.getByLabel("sugar").check();
    await page.getByLabel("sugar").uncheck();
    await page.getByText("Add").click();
    await until(hasStatus(page, "Total: 6.40"));
    expect(await page.getByRole("listitem").allTextContents()).toEqual(["2 × Assam, milk One less"]);
  }

  test("works when built by Vite", async () => {
    const project = exampleProject("vite-react");
    npmRun(project, "build");
    await withFolder(project.path("dist"), browser, orderTwoCups);
  });

  test("keeps React's state through edits to the menu and the component", async () => {
    const project = exampleProject("vite-react");
    const edit = (name, before, after) => () => project.write(name, project.read(name).replace(before, after));
    await withDevServer(project, browser, async (page, output) => {
      await orderTwoCups(page);
      await until(hasStatus(page, "Total: 8.40"), edit("src/menu.json", "300", "400"));
      await until(hasStatus(page, "To pay: 8.40"), edit("src/App.jsx", "Total:", "To pay:"));
      expect(output()).not.toMatch(/fail|error|reload/i);
    });
  });
});

test("the seat plan, built by Vite with Vue, books and frees seats", async () => {
  const project = exampleProject("vue", stackProject);
  run(project, "vite", "build");
  await withFolder(project.path("dist"), browser, async (page) => {
    for (const seat of ["A1", "B2", "C3", "A1"]) await page.getByLabel(seat).click();
    await until(hasStatus(page, "Total: 24"));
    expect(await page.getByRole("checkbox", { checked: true }).count()).toBe(2);
  });
});
