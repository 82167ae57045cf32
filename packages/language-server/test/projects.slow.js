const fs = require("node:fs");
const { Client, COMMAND, COMPILER_OPTIONS, projectOn7, TYPESCRIPT_7 } = require("./support/client.js");
const { createProject } = require("../../../test/support/project.js");

const FILES = {
  "model.ts": "export interface Model { user: { name: string } }\n",
  "a b/réducer.ts":
    '\uFEFFimport type { Model } from "../model";\r\nexport const named = (model: Model) => ({ ...model, user.name: "😀", user.name: "B" });\r\n',
  "origin.js": "export const origin = #{ x: 0 };\n",
  "main.ts": 'import { origin } from "./origin";\nexport const x: number = origin.x;\n',
};

const clients = [];
afterEach(() => clients.splice(0).forEach(({ process, connection }) => (process.stdin.end(), connection.dispose())));

function launch(project, options) {
  clients.push(new Client(project, options));
  return clients.at(-1);
}

async function start(files, capabilities = { textDocument: { diagnostic: {} } }) {
  const client = launch(projectOn7(files));
  await client.initialize(capabilities);
  return client;
}

describe("files that are not open", () => {
  test("give their types to those that import them, from outside the root too", async () => {
    const client = await start({ ...FILES, "../outside.ts": "export const pair = #[1, 'a'];" });
    client.type("main.ts");
    expect(await client.underlined("main.ts")).toEqual([]);
    client.type(
      "main.ts",
      'import { pair } from "../outside";\nexport const a: number = pair[0], b: number = pair[1];',
    );
    expect(await client.underlined("main.ts")).toEqual([[2322, "b"]]);
  });

  test("are searched, renamed in and gone to", async () => {
    const client = await start(FILES);
    const place = client.type("model.ts", FILES["model.ts"].replace("name", "na‸me"));
    const found = await client.request("references", { ...place, context: { includeDeclaration: true } });
    expect(found.map((location) => client.describe(location)).sort()).toEqual([
      "a b/réducer.ts:2:58 name",
      "a b/réducer.ts:2:75 name",
      "model.ts:1:34 name",
    ]);
    expect(client.applied(await client.request("rename", { ...place, newName: "title" }))).toEqual({
      "model.ts": FILES["model.ts"].replace("name", "title"),
      "a b/réducer.ts": FILES["a b/réducer.ts"].slice(1).replaceAll("user.name", "user.title"),
    });
    const definitionIn = async (text) =>
      (await client.request("definition", client.type("main.ts", text))).map((one) => client.describe(one));
    expect(await definitionIn(FILES["main.ts"].replace(".x", ".‸x"))).toEqual(["origin.js:1:26 x"]);
    expect(await definitionIn(FILES["main.ts"].replace("./", "./‸"))).toEqual([
      expect.stringMatching(/^origin.js:1:1/),
    ]);
  });

  test("have their imports mended when a file is moved", async () => {
    const client = await start(FILES);
    client.type("model.ts");
    const files = [{ oldUri: client.uriOf("model.ts"), newUri: client.uriOf("types.ts") }];
    expect(client.applied(await client.connection.sendRequest("workspace/willRenameFiles", { files }))).toEqual({
      "a b/réducer.ts": FILES["a b/réducer.ts"].slice(1).replace("../model", "../types"),
    });
  });

  test("are followed on disk, though the editor watches nothing", async () => {
    const client = await start(FILES);
    client.type("main.ts");
    for (const [text, errors] of [
      ["export const origin = #{ x: 1 };", []],
      ["export const origin = #{ x: 'one' };", [[2322, "x"]]],
      ["export const origin = { x: 1 };", []],
      ["export const origin = { x.y: 1 };", [[2322, "x"]]],
    ]) {
      client.project.write("origin.js", text);
      expect(await client.underlined("main.ts")).toEqual(errors);
    }
    fs.rmSync(client.project.path("origin.js"));
    expect(await client.underlined("main.ts")).toEqual([[2307, '"./origin"']]);
  });

  test("are found when the editor says that they were created", async () => {
    const client = await start(FILES);
    const place = {
      ...client.type("origin.js", "export const ori‸gin = #{ x: 0 };"),
      context: { includeDeclaration: false },
    };
    await client.request("references", place);
    client.project.write("new.ts", 'import { origin } from "./origin";\nexport default { a.b: origin };');
    await client.connection.sendNotification("workspace/didChangeWatchedFiles", {
      changes: [{ uri: client.uriOf("new.ts"), type: 1 }],
    });
    expect((await client.request("references", place)).map((one) => client.describe(one))).toContain(
      "new.ts:2:23 origin",
    );
  });

  test("go back to the disk's text when they are closed unsaved", async () => {
    const client = await start(FILES);
    client.type("main.ts");
    client.type("origin.js", "export const origin = #{ x: '' };");
    expect(await client.underlined("main.ts")).toEqual([[2322, "x"]]);
    client.close("origin.js");
    expect(await client.underlined("main.ts")).toEqual([]);
  });

  test("are renamed in, in a project that only the search loads", async () => {
    const config = (references) =>
      JSON.stringify({
        compilerOptions: { ...COMPILER_OPTIONS, noEmit: false, composite: true, outDir: "out" },
        references,
      });
    const app =
      'import type { Model } from "../lib/model";\nexport const f = (m: Model): Model => ({ ...m, user.name: "" });\n';
    const client = await start({
      "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "lib" }, { path: "app" }] }),
      "lib/tsconfig.json": config([]),
      "lib/model.ts": FILES["model.ts"],
      "app/tsconfig.json": config([{ path: "../lib" }]),
      "app/main.ts": app,
    });
    const place = client.type("lib/model.ts", FILES["model.ts"].replace("name", "na‸me"));
    const renamed = client.applied(await client.request("rename", { ...place, newName: "title" }));
    expect(renamed["app/main.ts"]).toBe(app.replace("name", "title"));
  });
});

test("an editor that does not ask for diagnostics is told them, for each open file", async () => {
  const client = await start(FILES, {});
  client.type("main.ts");
  client.type("origin.js", "export const origin = #{ x: '' };");
  expect(await client.untilPublished("main.ts", (list) => list.length > 0)).toMatchObject([
    { code: 2322, range: { start: { line: 1 } } },
  ]);
  client.close("main.ts");
  expect(await client.untilPublished("main.ts", (list) => list.length === 0)).toEqual([]);
});

test("a file that was never saved is translated by its language", async () => {
  const client = await start({});
  const textDocument = {
    uri: "untitled:Untitled-1",
    languageId: "typescript",
    version: 1,
    text: "const a: string = #[1][0];",
  };
  client.notify("didOpen", { textDocument });
  const { items } = await client.request("diagnostic", { textDocument: { uri: textDocument.uri } });
  expect(items.filter(({ severity }) => severity === 1)).toMatchObject([
    { code: 2322, range: { start: { line: 0, character: 6 } } },
  ]);
});

test("an answer has the positions of the text that it was asked about", async () => {
  const client = await start(FILES);
  const asked = client.request("hover", client.type("main.ts", "const a = #[1], si‸ze = 2;"));
  client.type("main.ts", "\n\nconst a = #[#[1]], size = 2;");
  expect((await asked).range.start).toEqual({ line: 0, character: 16 });
});

describe("the command", () => {
  test("exits with 0 after a shutdown, and with 1 if the editor goes away", async () => {
    const [polite, abrupt] = [await start(FILES), await start(FILES)];
    for (const client of [polite, abrupt]) await client.request("hover", client.type("main.ts"));
    abrupt.process.stdin.end();
    expect([await polite.stop(), await abrupt.exitCode]).toEqual([0, 1]);
    expect(polite.stderr).toBe("");
  });

  test("refuses a method that it does not know, and goes on", async () => {
    const client = await start(FILES);
    await expect(client.request("codeLens", client.type("main.ts"))).rejects.toMatchObject({ code: -32601 });
    expect(await client.underlined("main.ts")).toEqual([]);
  });

  test("says what to use with an older TypeScript, and takes another by a flag", async () => {
    const project = createProject(FILES);
    await expect(launch(project).initialize()).rejects.toThrow(/needs TypeScript 7, but .* is 6\..*plugin/);
    const { serverInfo } = await launch(project, { args: ["--typescript", TYPESCRIPT_7] }).initialize();
    expect(serverInfo).toEqual({ name: "demerara", version: expect.stringMatching(/^TypeScript 7\./) });
  });

  test.each([
    [[], "--stdio"],
    [["--stdio", "--socket=1"], "--socket"],
  ])("refuses the flags %j", (args, named) => {
    const { status, stderr, stdout } = createProject().node([...COMMAND, ...args]);
    expect([status, stdout, stderr.split("\n")[0]]).toEqual([2, "", expect.stringContaining(named)]);
  });
});
