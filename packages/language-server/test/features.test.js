const { plantedFaults, readFixtures } = require("../../typescript-plugin/test/support/faults.js");
const { Client, projectOn7 } = require("./support/client.js");

const fixtures = readFixtures("types");
const MODEL = `export interface Address {
  /** Where the post goes. */
  city: string;
  zip: number;
}
export interface Model {
  user: { name: string; address: Address };
  list: Address[];
}
export declare const model: Model;
`;
const HEAD = 'import { type Model, model } from "./model";\n';
const FORMAT = { options: { tabSize: 2, insertSpaces: true } };
const TOKEN_TYPES = ["variable", "property", "parameter", "function"];

const CAPABILITIES = {
  general: { positionEncodings: ["utf-8", "utf-16"] },
  workspace: { configuration: true, workspaceEdit: { documentChanges: true } },
  textDocument: {
    diagnostic: { relatedInformation: true },
    definition: { linkSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    foldingRange: { lineFoldingOnly: true },
    semanticTokens: { requests: { full: true }, tokenTypes: TOKEN_TYPES, tokenModifiers: [], formats: ["relative"] },
  },
};

let client, capabilities;
const type = (text) => client.type("draft.ts", HEAD + text);

beforeAll(async () => {
  const project = projectOn7({ ...fixtures, "model.ts": MODEL, "draft.ts": "", "note.txt": "" });
  client = new Client(project, { settings: { inlayHints: { parameterNames: { enabled: "all" } } } });
  ({ capabilities } = await client.initialize(CAPABILITIES));
});
afterAll(() => client.stop());

describe("diagnostics", () => {
  test.each(Object.keys(fixtures))("are the planted faults of %s and nothing else", async (name) => {
    client.type(name);
    const errors = (await client.diagnostics(name)).filter(({ severity }) => severity === 1);
    const places = errors.map(({ range: { start } }) => [start.line + 1, start.character + 1]);
    client.close(name);
    expect(places.sort((a, b) => a[0] - b[0])).toEqual(
      plantedFaults(fixtures[name]).map(({ line, column }) => [line, column]),
    );
  });

  test("have their places after CRLF and astral characters", async () => {
    expect(capabilities.positionEncoding).toBe("utf-16");
    type("// 😀\r\nexport const a = ['😀', #['😀'], { ...model,\r\n user.name: '😀', user.adress.city: '' }];\r\n");
    expect(await client.underlined("draft.ts")).toEqual([[2551, "adress"]]);
  });

  test.each([
    ["({ ...model, user.name });\n#[1];", 1, /^\[demerara\/path-without-value\]/],
    ["({ ...model, user. });\n#[1];", 1, /^Identifier expected/],
    ["#[1]; model.user.name = = '';", 1, /^Expression expected/],
    ["'user'! in model;", 2, /^\[demerara\/assertion-before-operator\]/],
  ])("of %j are one message", async (text, severity, message) => {
    type(text);
    const found = await client.diagnostics("draft.ts");
    expect(found).toMatchObject([{ severity, message: expect.stringMatching(message), range: { start: { line: 1 } } }]);
  });

  test("lead to related places in the source", async () => {
    type("#[1]; interface Needs { size: number }\nexport const a: Needs = {};");
    const [{ relatedInformation }] = await client.diagnostics("draft.ts");
    expect(client.describe(relatedInformation[0].location)).toBe("draft.ts:2:25 size");
  });

  test("follow edits by range, as a file gains and loses new syntax", async () => {
    const { textDocument } = client.type("draft.ts", "export const n: number = [1][0];");
    const edit = (from, to, text) => {
      const range = { start: { line: 0, character: from }, end: { line: 0, character: to } };
      client.notify("didChange", {
        textDocument: { ...textDocument, version: 1000 + to },
        contentChanges: [{ range, text }],
      });
      return client.diagnostics("draft.ts");
    };
    expect(await edit(25, 25, "#")).toEqual([]);
    expect(await edit(27, 28, "''")).toMatchObject([{ code: 2322, range: { start: { line: 0, character: 13 } } }]);
    expect(await edit(25, 29, "[1")).toEqual([]);
  });
});

describe("hover", () => {
  test.each([
    ["({ ...model, user.address.ci‸ty: '' })", "city", /Address\.city: string[^]*Where the post goes/],
    ["({ ...model, delete list[0].z‸ip })", "zip", /Address\.zip: number/],
    ["const pa‸ir = #[1, 'a'];", "pair", /TupleOf<\[number, string\]>/],
    ["model.list.{ [(ho‸me) => home.zip > 1].city: '' }.length", "home", /home: Address/],
    ["({ ...model, user.name as o‸ld: old + '!' })", "old", /old: string/],
    ["if (const first = model.list.at(0)) fir‸st.zip;", "first", /first: Address\b(?! \|)/],
    ["for (const key has in model) k‸ey;", "key", /key: string/],
  ])("in %s", async (text, name, contents) => {
    const found = await client.request("hover", type(text));
    expect(found.contents.value).toMatch(contents);
    expect(client.documentOf("draft.ts").getText(found.range)).toBe(name);
  });

  test("shows nothing of the translation", async () => {
    expect(await client.request("hover", type("const a = ‸#[1];"))).toBeNull();
  });
});

describe("completion", () => {
  const labels = async (text) =>
    (await client.request("completion", type(text))).items.map(({ label }) => label).sort();

  test.each([
    ["({ ...model, user.‸ })", ["address", "name"]],
    ["({ ...model, user.address.c‸, list: [] })", ["city", "zip"]],
    ["({\n  ...model,\n  list[0].‸\n  user.name: '',\n})", ["city", "zip"]],
    ["({ ...model, delete user.‸ })", ["address", "name"]],
    ["({ ...model, user['‸'] })", ["address", "name"]],
    ["function f(): Model {\n  return { ...model, user.‸", ["address", "name"]],
    ["const next = model.{ user.‸ };", ["address", "name"]],
    ["({ ...model, user.{ address.‸ } })", ["city", "zip"]],
    ["if (const first = model.list.at(0)) first.‸", ["city", "zip"]],
  ])("in %j", async (text, names) => {
    expect(await labels(text)).toEqual(names);
  });

  test("does not offer the translation's global", async () => {
    const names = await labels("#[‸]");
    expect(names).toContain("model");
    expect(names.filter((name) => name.includes("__demerara"))).toEqual([]);
  });

  test("replaces the right text", async () => {
    const { items } = await client.request("completion", type("const o = #{ 'a-b': 1 }; o.‸"));
    expect(client.edited("draft.ts", [items.find(({ label }) => label === "a-b").textEdit])).toBe(
      `${HEAD}const o = #{ 'a-b': 1 }; o["a-b"]`,
    );
  });

  test.each(["", "#!/usr/bin/env node\n", "// About this file.\n\n", "// @ts-check\n"])(
    "imports what it offers, after %j",
    async (top) => {
      const { items } = await client.request(
        "completion",
        client.type("draft.ts", `${top}export const a = #[mode‸];\n`),
      );
      const item = await client.connection.sendRequest(
        "completionItem/resolve",
        items.find(({ label }) => label === "model"),
      );
      expect(client.edited("draft.ts", item.additionalTextEdits).replace(";\n\n", ";\n")).toBe(
        `${top}import { model } from "./model";\nexport const a = #[mode];\n`,
      );
    },
  );
});

test.each([
  ["({ ...model, user.address.ci‸ty: '' })", "model.ts:3:3 city"],
  ["(): Model => ({ ...model, user.addr‸ess.city: '' })", "model.ts:7:25 address"],
  ["const r = #{ size: 1 }; r.si‸ze", "draft.ts:2:14 size"],
  ["({ ...model, user.name as old: o‸ld })", "draft.ts:2:27 old"],
  ["while (const home = model.list.pop()) ho‸me;", "draft.ts:2:14 home"],
])("goes to the definition in %s", async (text, place) => {
  const links = await client.request("definition", type(text));
  expect(links.map((link) => client.describe({ uri: link.targetUri, range: link.targetSelectionRange }))).toEqual([
    place,
  ]);
});

describe("rename", () => {
  const rename = async (place) => client.applied(await client.request("rename", { ...place, newName: "NEW" }));

  test.each([
    ["const a‸t = 0; ({ ...model, list[at].zip: at })", "const NEW = 0; ({ ...model, list[NEW].zip: NEW })"],
    ["const si‸ze = 1; #{ size }", "const NEW = 1; #{ size: NEW }"],
    ["const r = { a.b: 1, ‸a.c: 2 }; r.a", "const r = { NEW.b: 1, NEW.c: 2 }; r.NEW"],
    ["const r = #{ a: #{ ‸b: 1 } }; #{ ...r, a.b: 2 }.a.b", "const r = #{ a: #{ NEW: 1 } }; #{ ...r, a.NEW: 2 }.a.NEW"],
    ["const r = { ‸n: 1 }; r.{ n += 1 }.n", "const r = { NEW: 1 }; r.{ NEW += 1 }.NEW"],
    ["const ‸zip = 1; model.list[0].{ zip }.city", "const NEW = 1; model.list[0].{ zip: NEW }.city"],
    [
      "const ‸n = 1; const r = { n: 2 }; ({ ...r, n as n: n + 1 })",
      "const NEW = 1; const r = { n: 2 }; ({ ...r, n as n: n + 1 })",
    ],
    ["if (const ‸a = model.list.at(0); a) a.zip; else a;", "if (const NEW = model.list.at(0); NEW) NEW.zip; else NEW;"],
  ])("in %s", async (text, renamed) => {
    expect(await rename(type(text))).toEqual({ "draft.ts": HEAD + renamed });
  });

  test("works while another path is half typed", async () => {
    const text = "const a = { ...model, list[0].zi‸p: 1, user. };";
    expect(await rename(type(text))).toEqual({
      "draft.ts": HEAD + text.replace("zi‸p", "NEW"),
      "model.ts": MODEL.replace("zip", "NEW"),
    });
  });

  test("is prepared with the step's own range, and refused for the library's names", async () => {
    const { range } = await client.request("prepareRename", type("({ ...model, user.na‸me: '' })"));
    expect(client.documentOf("draft.ts").getText(range)).toBe("name");
    await expect(client.request("prepareRename", type("#[model.list.len‸gth]"))).rejects.toThrow(/library/);
  });
});

test("highlights each use of a step once", async () => {
  const place = type("({ ...model, us‸er.name: '', user.address.zip: model.user.address.zip })");
  const found = await client.request("documentHighlight", place);
  expect(found.map(({ range }) => range.start.character).sort()).toEqual([13, 28, 52]);
});

describe("the formatter", () => {
  const KEPT = [
    "'k' !in #{ b.c: #[1] }",
    "model !instanceof Map",
    "model.{ user.name += '!', list[0]?.{ zip: 1 }, delete user.address }",
  ];

  test.each(KEPT)("lays out what is around %s", async (construct) => {
    const { textDocument } = type(`let  a = ${construct};\nlet b=1;\n`);
    const edits = await client.request("formatting", { textDocument, ...FORMAT });
    expect(client.edited("draft.ts", edits)).toBe(`${HEAD}let a = ${construct};\nlet b = 1;\n`);
  });

  test("leaves the small statements as they are, and their bodies in place", async () => {
    const text = `export ** from "./state";
if (const a = model.list.at(0); a !== undefined) {
  for (const key has in a) {
    key;
  }
} else {
  while (let b = model.list.pop()) {
    b.zip;
  }
}
`;
    const { textDocument } = type(text);
    expect(client.edited("draft.ts", await client.request("formatting", { textDocument, ...FORMAT }))).toBe(
      HEAD + text,
    );
  });

  test("keeps to a range, and to the line where a key was typed", async () => {
    const { textDocument, position } = type("let  a = 'a' !in model;\nlet  b = 'b' !in model;‸\n");
    const laidOut = `${HEAD}let  a = 'a' !in model;\nlet b = 'b' !in model;\n`;
    const range = { start: { line: 2, character: 0 }, end: { line: 2, character: 15 } };
    expect(client.edited("draft.ts", await client.request("rangeFormatting", { textDocument, range, ...FORMAT }))).toBe(
      laidOut,
    );
    expect(
      client.edited(
        "draft.ts",
        await client.request("onTypeFormatting", { textDocument, position, ch: ";", ...FORMAT }),
      ),
    ).toBe(laidOut);
  });
});

describe("code actions", () => {
  test("add a missing import", async () => {
    const { textDocument } = client.type("draft.ts", "export const size = #[model.list.length];\n");
    const diagnostics = await client.diagnostics("draft.ts");
    const actions = await client.request("codeAction", {
      textDocument,
      range: diagnostics[0].range,
      context: { diagnostics },
    });
    const action = actions.find(({ title }) => title.includes("./model"));
    expect(action.diagnostics).toEqual(diagnostics);
    expect(client.applied(action.edit)["draft.ts"]).toMatch(
      /^\s*import \{ model \} from ".\/model";\n+export const size = #\[model/,
    );
  });

  test("organize imports, with a data file among them", async () => {
    const body = "export default #[note, model.list.length];\n";
    const { textDocument, position } = client.type(
      "draft.ts",
      `import note from "./note.txt" with <type: "text">;\n${HEAD}${body}`,
    );
    const context = { diagnostics: [], only: ["source.organizeImports"] };
    const [{ edit }] = await client.request("codeAction", {
      textDocument,
      range: { start: position, end: position },
      context,
    });
    expect(client.applied(edit)["draft.ts"]).toMatch(
      /^import \{ model \} from ".\/model";\nimport note from ".\/note.txt" with [<{] ?type: "text" ?[>}];\nexport default #\[/,
    );
  });
});

test("shows the parameters of the user's calls alone", async () => {
  const place = type(
    "function save(first: unknown, second: unknown) {}\nsave(1, #{ a: #[‸], b: save(2, { ...model, list[0].zip: 3, delete user }) });",
  );
  const { signatures, activeParameter } = await client.request("signatureHelp", place);
  expect([signatures[0].label.split("(")[0], signatures[0].activeParameter ?? activeParameter]).toEqual(["save", 1]);

  const range = { start: { line: 0, character: 0 }, end: { line: 3, character: 0 } };
  const hints = await client.request("inlayHint", { textDocument: place.textDocument, range });
  expect(hints.map(({ label, position }) => `${label[0].value} ${position.character}`)).toEqual([
    "first 5",
    "second 8",
    "first 27",
    "second 30",
  ]);
});

describe("the structure of a file", () => {
  const TEXT =
    "function first() {\n  return #{\n    ...#{ a: #[1] },\n    a[0]: sec‸ond(),\n  };\n}\nfunction second() {\n  return 1;\n}\n";
  const lines = ({ start, end }) => [start.line, end.line];

  test("is its outline", async () => {
    const symbols = await client.request("documentSymbol", { textDocument: type(TEXT).textDocument });
    expect(symbols.slice(-2).map(({ name, range }) => [name, ...lines(range)])).toEqual([
      ["first", 1, 6],
      ["second", 7, 9],
    ]);
    const found = await client.connection.sendRequest("workspace/symbol", { query: "second" });
    expect(found.map(({ location }) => client.describe(location))).toContain("draft.ts:8:10 second");
  });

  test("is its folds", async () => {
    const folds = await client.request("foldingRange", { textDocument: type(TEXT).textDocument });
    expect(folds.map(({ startLine, endLine }) => [startLine, endLine])).toEqual([
      [1, 6],
      [2, 4],
      [7, 9],
    ]);
  });

  test("is what a selection grows by", async () => {
    const { textDocument, position } = type(TEXT);
    const texts = [];
    for (
      let [at] = await client.request("selectionRange", { textDocument, positions: [position] });
      at;
      at = at.parent
    ) {
      texts.push(client.documentOf("draft.ts").getText(at.range));
    }
    expect(texts).toEqual(expect.arrayContaining(["second", "second()", expect.stringMatching(/^return #\{[^]*\};$/)]));
  });

  test("is its calls", async () => {
    const [second] = await client.request("prepareCallHierarchy", type(TEXT));
    const [{ from, fromRanges }] = await client.connection.sendRequest("callHierarchy/incomingCalls", { item: second });
    expect(fromRanges.map((range) => client.describe({ uri: from.uri, range }))).toEqual(["draft.ts:5:11 second"]);
    const calls = await client.connection.sendRequest("callHierarchy/outgoingCalls", { item: from });
    expect(calls.map(({ to }) => client.describe({ uri: to.uri, range: to.selectionRange }))).toEqual([
      "draft.ts:8:10 second",
    ]);
  });

  test("is its semantic tokens", async () => {
    const text = "export const f = (at: number) => ({ ...model, list[at].zip: at });";
    const { data } = await client.request("semanticTokens/full", {
      textDocument: client.type("draft.ts", HEAD.trim() + text).textDocument,
    });
    const tokens = [];
    for (let index = 0, column = -HEAD.trim().length; index < data.length; index += 5) {
      column += data[index + 1];
      tokens.push(
        `${text.substr(column, data[index + 2])} ${capabilities.semanticTokensProvider.legend.tokenTypes[data[index + 3]]}`,
      );
    }
    expect(tokens).toEqual([
      "f function",
      "at parameter",
      "model variable",
      "list property",
      "at parameter",
      "zip property",
      "at parameter",
    ]);
  });

  test("is its pairs of tags", async () => {
    const { ranges } = await client.request(
      "linkedEditingRange",
      client.type("tags.tsx", "const a = #[1];\n<p‸ id={#[2]}></p>;"),
    );
    expect(ranges.map(({ start }) => [start.line, start.character])).toEqual([
      [1, 1],
      [1, 15],
    ]);
  });
});
