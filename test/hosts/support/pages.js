const { serveFolder } = require("../../support/browser.js");
const { until, whileRunning } = require("./tools.js");

async function withPage(url, browser, use) {
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  try {
    await page.goto(url);
    await use(page);
  } finally {
    await page.close();
  }
}

/** Serves a folder, and gives `use` a page that has it open. */
async function withFolder(folder, browser, use) {
  const server = await serveFolder(folder);
  await withPage(server.url, browser, use).finally(server.close);
}

/** The same with Vite's dev server. `use` also gets a function that gives what the server has printed. */
function withDevServer(project, browser, use, vite = "vite") {
  return whileRunning(project, [vite, "--host", "127.0.0.1", "--port", "0"], async (output) => {
    const [url] = await until(() => /http:\/\/127\.0\.0\.1:\d+\//.exec(output()));
    await withPage(url, browser, (page) => use(page, output));
  });
}

module.exports = { withDevServer, withFolder, withPage };
