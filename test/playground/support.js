const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const zlib = require("node:zlib");
const { launchChromium, serveFolder } = require("../support/browser.js");

const PLAYGROUND = path.join(__dirname, "../../examples/playground");
const PATIENCE_MS = 90_000;

/**
 * Builds the static files and serves them from a subfolder, for one test file. Gives `visit(fragment, settings)`, which
 * opens them in a new browser profile. A test fails if the page throws, or asks anything of another site.
 */
function usePlayground() {
  let folder, server, browser;
  let faults = [];

  beforeAll(async () => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), "demerara-playground-"));
    execFileSync(process.execPath, [path.join(PLAYGROUND, "scripts/build.js"), path.join(folder, "play")]);
    [server, browser] = await Promise.all([serveFolder(folder), launchChromium()]);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const found = faults;
    faults = [];
    expect(found).toEqual([]);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    fs.rmSync(folder, { recursive: true, force: true });
  });

  return async function visit(fragment = "demo=blank", { prepare, ...settings } = {}) {
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...settings });
    context.setDefaultTimeout(PATIENCE_MS);
    const page = await context.newPage();
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("request", (request) => {
      if (request.url().startsWith("http") && !request.url().startsWith(server.url)) faults.push(request.url());
    });
    await prepare?.(page);
    await page.goto(`${server.url}play/#${fragment}`);
    const visitor = new Visitor(page);
    await visitor.settled();
    return visitor;
  };
}

class Visitor {
  constructor(page) {
    this.page = page;
  }

  /** Waits until the code has compiled and run, or will not, and gives the status. */
  async settled() {
    await this.page.waitForSelector("#workbench[data-status]:not([data-status=compiling], [data-status=running])");
    return this.page.textContent("#status");
  }

  /** Replaces the text of the open tab. */
  async type(text) {
    await this.page.getByRole("textbox", { name: "Source" }).focus();
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.insertText(text);
  }

  async run(text) {
    if (text !== undefined) await this.type(text);
    await this.page.keyboard.press("Control+Enter");
    return this.settled();
  }

  async addTab(name, text) {
    await this.page.getByRole("button", { name: "Add a file" }).click();
    await this.page.keyboard.insertText(name);
    await this.page.keyboard.press("Enter");
    await this.type(text);
  }

  openTab(name) {
    return this.page.getByRole("tab", { name }).click();
  }

  async openDemo(id) {
    await this.page.click(`#menu a[href="#demo=${id}"]`);
    await this.page.waitForSelector(`#menu a[href="#demo=${id}"][aria-current]`);
    return this.settled();
  }

  /** As when a link is pasted into the address bar of the open page. */
  follow(fragment) {
    return this.page.evaluate((hash) => void (location.hash = hash), fragment);
  }

  texts(selector) {
    return this.page.locator(selector).allTextContents();
  }

  printed() {
    return this.texts("#console pre");
  }

  async source() {
    return (await this.texts("#source .cm-line")).join("\n");
  }

  async output() {
    return (await this.texts("#output .cm-line")).join("\n");
  }

  async underlined() {
    return (await this.texts("#source .cm-lintRange-error")).join("");
  }

  notice() {
    return this.page.locator("#notice:visible #notice-text").textContent();
  }
}

/** A version 1 fragment, made as the playground's README says and without its code. */
function fragmentOf(json) {
  return `v1.${zlib.deflateSync(typeof json === "string" ? json : JSON.stringify(json)).toString("base64url")}`;
}

function projectOf(files, options = {}) {
  return {
    files: Object.entries(files).map(([name, text]) => ({ name, text })),
    options: { typescript: false, jsx: false, optimize: "speed", ...options },
  };
}

module.exports = { fragmentOf, PLAYGROUND, projectOf, usePlayground };
