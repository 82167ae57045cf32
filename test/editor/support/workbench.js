const path = require("node:path");

const PATIENCE_MS = 120_000;

/** Runs `check` until it passes. The editor does everything in the background, and says nothing when it is done. */
async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE_MS; ; await new Promise((resolve) => setTimeout(resolve, 250))) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** The text of a file's row in a list. */
const labelOf = (name) => path.basename(name) + path.dirname(name);

/** A window of VS Code, worked by its keys. */
class Workbench {
  static async open(browser, url, project) {
    const page = await browser.newPage({ viewport: { width: 1100, height: 640 } });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.route(
      (address) => address.hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    await page.goto(`${url}?folder=${encodeURIComponent(project.dir)}`);
    await page.locator(".explorer-item").first().waitFor();
    const workbench = new Workbench(page, project);
    await workbench.command("Problems: Focus on Problems View");
    return workbench;
  }

  constructor(page, project) {
    this.page = page;
    this.project = project;
  }

  async #pick(text, label) {
    await eventually(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("Control+P");
      await this.page.locator(".quick-input-box input").fill(text, { timeout: 5000 });
      await this.page.locator(".quick-input-list .focused", { hasText: label }).waitFor({ timeout: 10_000 });
    });
    await this.page.keyboard.press("Enter");
  }

  command(title) {
    return this.#pick(`>${title}`, title);
  }

  /** Shows `name` alone, and drops the changes to the file before it. */
  async show(name) {
    await this.#closeAll();
    this.name = name;
    await eventually(async () => {
      await this.#pick(this.project.path(name), labelOf(name));
      await this.#hasFocus();
    });
  }

  /** A changed file closes some time after the command. To open it again before that would lose it. */
  #closeAll() {
    const tabs = this.page.locator(".tabs-container .tab");
    return eventually(async () => {
      if ((await tabs.count()) > 0) await this.command("View: Revert and Close Editor");
      await tabs.first().waitFor({ state: "detached", timeout: 5000 });
    });
  }

  #hasFocus() {
    const lines = this.page.locator(`.monaco-editor.focused[data-uri$="${this.name}"] .view-line`);
    return lines.first().waitFor({ timeout: 10_000 });
  }

  /** Puts the cursor at the `‸` of a text that the file holds. */
  async goTo(marked) {
    const text = this.project.read(this.name);
    const start = text.indexOf(marked.replace("‸", ""));
    if (start < 0) throw new Error(`${this.name} lacks ${marked}`);
    const lines = text.slice(0, start + marked.indexOf("‸")).split("\n");
    await eventually(async () => {
      await this.#pick(`:${lines.length}:${lines.at(-1).length + 1}`, `line ${lines.length}`);
      await this.#hasFocus();
    });
  }

  /** Those of the shown file, each as `code line:column`. The editor may keep listing a file that it has closed. */
  async problems() {
    const rows = await this.page.locator(".markers-panel .monaco-list-row").evaluateAll((elements) =>
      elements
        .toSorted((one, other) => one.dataset.index - other.dataset.index)
        .map((row) => ({
          heading: row.querySelector(".monaco-icon-label")?.textContent,
          problem: row.querySelector(".marker-message-line:has(.marker-line)")?.textContent,
        })),
    );
    const problems = [];
    let isShown = false;
    for (const { heading, problem } of rows) {
      if (heading) isShown = heading === labelOf(this.name);
      else if (isShown && problem) problems.push(/(\d+)\)?\[Ln (\d+), Col (\d+)\]$/.exec(problem));
    }
    return problems.map(([, code, line, column]) => `${code} ${line}:${column}`);
  }

  /** One text for each server that answers. */
  async hover() {
    await this.command("Show or Focus Hover");
    const rows = this.page.locator(".monaco-hover:not(.hidden) .hover-row:has(.monaco-tokenized-source)");
    await rows.first().waitFor({ timeout: 10_000 });
    return rows.allInnerTexts();
  }

  suggestions() {
    return this.page.locator(".suggest-widget.visible .monaco-list-row .label-name").allInnerTexts();
  }

  async rename(name) {
    await this.command("Rename Symbol");
    await this.page.locator(".rename-box input").fill(name);
    await this.page.keyboard.press("Enter");
  }

  async firstLine() {
    return (await this.page.locator(".editor-instance .view-line").first().textContent()).replaceAll("\u00a0", " ");
  }

  /** The colour in which the first token with this text is drawn. */
  colourOf(text) {
    const token = this.page.locator(".view-line span span", { hasText: new RegExp(`^\\s*${text}\\s*$`) }).first();
    return token.evaluate((element) => getComputedStyle(element).color);
  }
}

module.exports = { eventually, Workbench };
