const fs = require("node:fs");
const { vite, webpack } = require("../../../../test/hosts/support/bundlers.js");
const { nativeRequire } = require("../../../../test/support/babel.js");
const { launchChromium, serveFolder } = require("../../../../test/support/browser.js");
const { createProject } = require("../../../../test/support/project.js");
const RUNAWAYS = require("./eval-runaways.js");

/** The manual's recipe for a bundler that does not follow workers. */
const esbuild = {
  name: "esbuild",
  async build(project) {
    await nativeRequire("esbuild").build({
      absWorkingDir: project.dir,
      entryPoints: { main: "src/main.js", "eval-worker": "@demerara/helpers/eval-worker" },
      plugins: [nativeRequire("@demerara/unplugin/esbuild").default()],
      outdir: "dist",
      bundle: true,
      format: "esm",
      minify: true,
    });
    const wasm = nativeRequire.resolve("@jitl/quickjs-wasmfile-release-sync/wasm");
    fs.copyFileSync(wasm, project.path("dist/emscripten-module.wasm"));
  },
};

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser?.close());

describe.each([esbuild, vite, webpack])("in a bundle by $name", (bundler) => {
  let server, page;
  beforeAll(async () => {
    const project = createProject({
      "package.json": '{ "type": "module" }',
      "src/main.js": 'import { safeEval } from "std:eval"; window.safeEval = safeEval;',
    });
    await bundler.build(project, { minify: true });
    project.write("dist/index.html", '<!doctype html><script type="module" src="main.js"></script>');
    server = await serveFolder(project.path("dist"));
    page = await browser.newPage();
    await page.goto(server.url);
  }, 300_000);
  afterAll(() => server?.close());

  const outcomeOf = (source, options) =>
    page.evaluate((call) => globalThis.safeEval(...call).catch(String), [source, { timeout: 1e5, ...options }]);

  test("a script gets its globals, and nothing of the page", async () => {
    const source = "[a + 1n, new Date(5), typeof fetch, typeof postMessage]";
    expect(await outcomeOf(source, { globals: { a: 1n } })).toEqual([2n, new Date(5), "undefined", "undefined"]);
  });

  test.each(RUNAWAYS)("%s rejects, and the next call works", async (_, source, options, message) => {
    expect(await outcomeOf(source, options)).toMatch(new RegExp(`^RangeError: .*${message.source}`));
    expect(await outcomeOf("1 + 1")).toBe(2);
  });
});
