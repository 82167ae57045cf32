const { spawn } = require("node:child_process");
const { once } = require("node:events");
const path = require("node:path");
const { PLAYGROUND, usePlayground } = require("./support.js");

const visit = usePlayground();

test("the playground command serves the page on the address that it prints", async () => {
  const env = { ...process.env, PORT: "0" };
  const server = spawn(process.execPath, [path.join(PLAYGROUND, "scripts/serve.js")], { env });
  try {
    const [line] = await once(server.stdout, "data");
    const response = await fetch(/http:\S+/.exec(line)[0]);
    expect(await response.text()).toContain("<title>Demerara playground</title>");
  } finally {
    server.kill();
  }
});

test("it works by keyboard alone", async () => {
  const visitor = await visit("demo=tour");
  const { page } = visitor;
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  const tabTo = async (name, key = "Tab") => {
    for (let count = 0; count < 60 && (await focused()) !== name; count++) await press(key);
    expect(await focused()).toBe(name);
  };

  await tabTo("Module attributes");
  await press("Enter");
  await page.getByRole("tab", { name: "note.txt" }).waitFor();
  await tabTo("main.js");
  await press("ArrowRight");
  expect([await focused(), await visitor.source()]).toEqual(["note.txt", "Bake until golden.\n"]);

  await tabTo("Source");
  await page.keyboard.type("Now: ");
  await press("Control+Enter");
  await visitor.settled();
  expect(await visitor.printed()).toContain("Now: Bake until golden.");

  await press("Escape", "Tab");
  expect(await focused()).toBe("Width of the source");
  const width = async () => (await page.locator(".source-pane").boundingBox()).width;
  const before = await width();
  await press("ArrowLeft");
  expect(await width()).toBeLessThan(before);

  await press("Control+s");
  await page.getByRole("dialog").waitFor();
  expect(await focused()).toBe("Share link");
});

test("it follows the system's light or dark, and remembers the other if that is chosen", async () => {
  const { page } = await visit("demo=blank", { colorScheme: "dark" });
  const isDark = () => page.$eval("body", (body) => /\d+/.exec(getComputedStyle(body).backgroundColor)[0] < 128);
  expect(await isDark()).toBe(true);
  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await page.reload();
  expect(await isDark()).toBe(false);
});

test("at a phone's width all is in reach, and nothing scrolls sideways", async () => {
  const visitor = await visit("demo=tour", { viewport: { width: 320, height: 640 }, hasTouch: true });
  const { page } = visitor;
  for (const [label, figure] of [
    ["What an update copies", ".sharing"],
    ["Race against Immer", ".chart"],
  ]) {
    await page.getByRole("combobox", { name: "Demo" }).selectOption({ label });
    await page.waitForSelector(figure);
    for (const selector of ["#run", "#share", "#switches", "#source", "#output", figure]) {
      const { x, width, height } = await page.locator(selector).boundingBox();
      expect([selector, x >= 0 && x + width <= 320 && height >= 24]).toEqual([selector, true]);
    }
    const overflows = (node) => node.scrollWidth > node.clientWidth;
    expect([await page.$eval("html", overflows), await page.$eval("#console", overflows)]).toEqual([false, false]);
  }
});

test("on a phone, the list of features is all on the screen", async () => {
  const { page } = await visit("demo=blank", { viewport: { width: 390, height: 800 } });
  await page.getByRole("button", { name: "Features" }).click();
  const { x, width } = await page.locator("#features").boundingBox();
  expect(x).toBeGreaterThanOrEqual(0);
  expect(x + width).toBeLessThanOrEqual(390);
});
