const { LIBRARY } = require("@demerara/helpers/library");
const { nativeRequire } = require("../../../../test/support/babel.js");
const { launchChromium, serveFolder } = require("../../../../test/support/browser.js");
const { createProject } = require("../../../../test/support/project.js");
const contract = require("./storage-contract.js");

let browser, server, context, page;

async function openPage() {
  const opened = await context.newPage();
  await opened.goto(server.url);
  return opened;
}

beforeAll(async () => {
  const members = Object.keys(LIBRARY).map((name) => `...await import("@demerara/helpers/${name.replace(":", "/")}")`);
  const project = createProject({
    "index.html": '<!doctype html><script src="bundle.js"></script>',
    "main.js": `window.loading = (async () => ({ ${members.join(", ")} }))();`,
  });
  const build = { entryPoints: [project.path("main.js")], outfile: project.path("bundle.js"), bundle: true };
  await nativeRequire("esbuild").build(build);
  [browser, server] = await Promise.all([launchChromium(), serveFolder(project.dir)]);
  context = await browser.newContext();
  page = await openPage();
});

afterAll(() => Promise.all([browser?.close(), server?.close()]));

/** Runs `check` in a page, with every export of the library. */
const inPage = (check, where = page) => where.evaluate(`loading.then(${check})`);

test.each(Object.keys(contract))("IndexedDB %s", async (title) => {
  const name = JSON.stringify(title);
  const inputs = `{ ...library, name: ${name}, area: new library.StorageArea(${name}) }`;
  const pairs = await inPage(`(library) => ({ ${contract[title]} })[${name}](${inputs})`);
  for (const [actual, expected] of pairs) expect(actual).toEqual(expected);
});

test("a value outlives its page, in the draft's database, and another page can clear it", async () => {
  const first = await openPage();
  await inPage(({ default: storage }) => storage.set("kept", { count: 1 }), first);
  await first.close();
  expect(await inPage(({ default: storage }) => storage.get("kept"))).toEqual({ count: 1 });
  expect(await inPage(() => indexedDB.databases())).toContainEqual({ name: "kv-storage:default", version: 1 });

  await inPage(({ default: storage }) => storage.clear(), await openPage());
  expect(await inPage(({ default: storage }) => storage.get("kept"))).toBeUndefined();
});

test("IndexedDB keeps the browser's own classes that can be cloned", async () => {
  const results = await inPage(async ({ default: storage, Tuple }) => {
    const key = await crypto.subtle.generateKey({ name: "HMAC", hash: "SHA-256" }, false, ["sign"]);
    const values = [new File(["text"], "a.txt"), key, new DOMException("a", "AbortError"), new ImageData(2, 1)];
    await storage.set("host", [...values, Tuple()]);
    const [file, { type }, { name }, { width }] = await storage.get("host");
    return [await file.text(), type, name, width];
  });
  expect(results).toEqual(["text", "secret", "AbortError", 2]);
});

test("a database with another layout is an error that clear mends", async () => {
  const results = await inPage(async ({ StorageArea }) => {
    await new Promise((resolve) => {
      indexedDB.open("kv-storage:foreign").onsuccess = ({ target }) => resolve(target.result.close());
    });
    const area = new StorageArea("foreign");
    const failure = await area.get(1).catch((error) => error.name);
    await Promise.all([area.clear(), area.set(1, "mended")]);
    return [failure, await area.get(1)];
  });
  expect(results).toEqual(["InvalidStateError", "mended"]);
});

test("std:async-context says that the host cannot carry a context", async () => {
  await expect(inPage(({ Variable }) => new Variable())).rejects.toThrow("needs AsyncLocalStorage");
  await expect(inPage(({ Snapshot }) => new Snapshot())).rejects.toThrow("needs AsyncLocalStorage");
});

test("the pure modules work", async () => {
  const results = await inPage(({ Base64, canonicalize, parseImmutable, reverse, tag, Temporal }) => [
    Base64.decode(Base64.encode("ü")),
    canonicalize(parseImmutable('{"b":[],"a":1}')),
    reverse("a🇫🇮"),
    tag`^(?i:${/a/i})${"+"}$`.test("A+"),
    Temporal.PlainDate.from("2027-03-01").subtract({ days: 1 }).day,
  ]);
  expect(results).toEqual(["ü", '{"a":1,"b":[]}', "🇫🇮a", true, 28]);
});
