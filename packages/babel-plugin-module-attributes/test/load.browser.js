const fs = require("node:fs");
const path = require("node:path");
const { compile, root } = require("../../../test/support/babel.js");
const { launchChromium, serveFolder } = require("../../../test/support/browser.js");
const { createProject } = require("../../../test/support/project.js");

const FILES = {
  "index.html": '<script type="importmap">{ "imports": { "@demerara/helpers/data": "./data/index.js" } }</script>',
  "plain.json": '["é😀"]',
  "mark.json": '\ufeff["é😀"]',
  "wide.txt": Buffer.from("\ufeffé😀\r\n", "utf16le"),
  "plain.bin": Buffer.from([0, 0x80, 0xff, 13, 10]),
  "mark.bin": Buffer.from([0xff, 0xfe, 0, 0xd8, 1]),
  "ascii.bin": "\ufeffabc",
  "theme.css": "p { color: red }",
};

const MAIN = `
  import plain from "./plain.json" with <type: "json">;
  import mark from "./mark.json" with <type: "json">;
  import wide from "./wide.txt" with <type: "text">;
  import bytes from "./plain.bin" with <type: "bytes">;
  import sheet from "./theme.css" with <type: "css">;

  const { default: markedBytes } = await import("./mark.bin", { with: { type: "bytes" } });
  const again = await import("./plain.json", { with: { type: "json" } });
  const failure = await import("./absent.json", { with: { type: "json" } }).catch(String);
  export default [plain, mark, wide, [...bytes], [...markedBytes], sheet.cssRules[0].cssText, again.default === plain, failure];`;

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

/** The default export of `source`, compiled and served with no bundler. */
async function evaluate(source, attributeOutput) {
  const project = createProject(FILES);
  fs.cpSync(path.join(root, "packages/helpers/dist/esm/data"), project.path("data"), { recursive: true });
  project.write("main.js", compile(source, { filename: project.path("main.js"), options: { attributeOutput } }).code);
  const server = await serveFolder(project.dir);
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    return await page.evaluate('import("./main.js").then((main) => main.default)');
  } finally {
    await server.close();
  }
}

test.each(["inline", "load"])("the output %s gives every type", async (attributeOutput) => {
  expect(await evaluate(MAIN, attributeOutput)).toEqual([
    ["é😀"],
    ["é😀"],
    "é😀\r\n",
    [...FILES["plain.bin"]],
    [...FILES["mark.bin"]],
    "p { color: red; }",
    true,
    expect.stringMatching(/absent\.json.*404/),
  ]);
});

test.each(["mark.bin", "ascii.bin"])("%s, which the browser would decode, is refused as bytes", async (name) => {
  const source = `export { default } from "./${name}" with <type: "bytes">;`;
  await expect(evaluate(source, "load")).rejects.toThrow(`${name}": it starts with a byte-order mark`);
});
