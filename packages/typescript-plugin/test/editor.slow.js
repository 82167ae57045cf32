const path = require("node:path");
const { classicCompilers, QUICK } = require("./support/compilers.js");
const { plantedFaults, readFixtures } = require("./support/faults.js");
const { Server } = require("./support/tsserver.js");

const fixtures = readFixtures("types");
const MODEL = `export interface Address {
  /** Where the post goes. */
  city: string;
  zip: number;
}
export interface Model {
  user: { name: string; address: Address };
  homes: Map<string, Address>;
  list: Address[];
}
export declare const state: Model;
`;
const HEAD = 'import { type Model, state } from "./model";\n';

describe.each(classicCompilers)("tsserver $version", (compiler) => {
  let server;
  const type = (text) => server.type("draft.ts", HEAD + text);
  const completions = async (text) => {
    const { entries } = await server.request("completionInfo", await type(text));
    return entries.map(({ name }) => name).sort();
  };

  beforeAll(() => {
    const plugins = [{ name: "@demerara/typescript-plugin" }];
    const compilerOptions = { ...QUICK, allowJs: true, jsx: "preserve", plugins };
    const files = { ...fixtures, "model.ts": MODEL, "draft.ts": "", "tsconfig.json": { compilerOptions } };
    server = new Server(compiler, compiler.project(files));
  });
  afterAll(() => server.close());

  test.each(Object.keys(fixtures))("underlines the planted faults of %s and nothing else", async (name) => {
    await server.type(name, fixtures[name]);
    const underlined = (await server.errors(name))
      .filter(({ category }) => category === "error")
      .map(({ start, end, code }) => ({
        line: start.line,
        column: start.offset,
        length: end.offset - start.offset,
        code,
      }))
      .sort((a, b) => a.line - b.line);
    expect(underlined).toEqual(plantedFaults(fixtures[name]));
  });

  test.each([
    ["({ ...state, user.address.ci‸ty: 'Rome' })", "(property) Address.city: string"],
    ["({ ...state, user.‸address.city: 'Rome' })", "(property) address: Address"],
    ["({ ...state, user.name: '', ‸user.address.zip: 1 })", expect.stringMatching(/^\(property\) Model\.user: \{/)],
    ["({ ...state, homes['old'].z‸ip: 1 })", "(property) Address.zip: number"],
    ["({ ...state, delete list[0].z‸ip })", "(property) Address.zip: number"],
    ["const index = 0; ({ ...state, list[ind‸ex].zip: 1 })", "const index: 0"],
    ["state.{ user.{ na‸me: '' } }", "(property) name: string"],
    ["const zip = 1; state.list[0].{ z‸ip }", "(property) Address.zip: number"],
    ["state.{ list[(it‸em) => item.zip > 0].city: '' }", "(parameter) item: Address"],
    ["state.{ list[(item) => item.zip > 0].z‸ip += 1 }", "(property) Address.zip: number"],
    ["state.{ user.address as o‸ld: old }", "const old: Address"],
    ["state.{ user?.address!.ci‸ty as old: old }", "(property) Address.city: string"],
    ["if (const home = state.homes.get('')) ho‸me.city;", "const home: Address"],
    ["#{ si‸ze: 1 }", "(property) size: number"],
    ["#{ size: sta‸te.list.length }", expect.stringContaining("const state: Model")],
    [
      "const pa‸ir = #[1, #{ on: true }]",
      expect.stringMatching(/^const pair: TupleOf<\[number, RecordOf<\{\s+on: boolean/),
    ],
  ])("hovers in %s", async (text, displayString) => {
    expect(await server.request("quickinfo", await type(text))).toMatchObject({ displayString });
  });

  test("shows a step's documentation", async () => {
    const { documentation } = await server.request("quickinfo", await type("({ ...state, list[0].ci‸ty: '' })"));
    expect(documentation).toBe("Where the post goes.");
  });

  test.each([
    ["({ ...state, user.‸ })", ["address", "name"]],
    ["({ ...state, user.‸})", ["address", "name"]],
    ["({ ...state, user.na‸ })", ["address", "name"]],
    ["({ ...state, user.‸name: '' })", ["address", "name"]],
    ["({ ...state, user.address.‸, list: [] })", ["city", "zip"]],
    ["({\n  ...state,\n  user.‸\n  list: [],\n})", ["address", "name"]],
    ["({\n  ...state,\n  user.ad‸\n  list: [],\n})", ["address", "name"]],
    ["({ ...state, user.name: '', list[0].‸ })", ["city", "zip"]],
    ["({ ...state, homes['old'].‸ })", ["city", "zip"]],
    ["({ ...state, delete user.‸ })", ["address", "name"]],
    ["({ ...state, user['‸'] })", ["address", "name"]],
    ["({ ...state, us‸.name: '' })", ["homes", "list", "user"]],
    ["function f(): Model {\n  return { ...state, user.‸", ["address", "name"]],
    ["const r = #{ user: #{ id: 1 } }; #{ ...r, user.‸ }", ["id"]],
    ["({ ...state, user.name: state.user.‸ })", ["address", "name"]],
    ["const next = state.{ ‸ };", ["homes", "list", "user"]],
    ["state.{‸}", ["homes", "list", "user"]],
    ["state.{ us‸ }", ["homes", "list", "user"]],
    ["const next = state.{\n  list: [],\n  ‸\n};", ["homes", "list", "user"]],
    ["const next = state.{ user.‸ };", ["address", "name"]],
    ["const next = state?.{ user?.‸ };", ["address", "name"]],
    ["const next = state.{ user!.‸ };", ["address", "name"]],
    ["const next = state.{ user.{ ‸ } };", ["address", "name"]],
    ["({ ...state, user.{ name: '', address.‸ } })", ["city", "zip"]],
    ["const next = state.list.{ [(item) => item.‸] };", ["city", "zip"]],
    ["const next = state.list.{ [(item) => item.zip > 0].‸ };", ["city", "zip"]],
    ["({ ...state, list[(item) => item.‸].zip: 1 })", ["city", "zip"]],
    ["({ ...state, list[(item) => item.‸] })", ["city", "zip"]],
    ["({ ...state, user as old: old.‸ })", ["address", "name"]],
    ["({ ...state, user.name += state.user.‸ })", ["address", "name"]],
    ["const next = state.{ list: [] }.user.‸", ["address", "name"]],
    ["function f(): Model {\n  return state.{ user.{ address.‸ } }", ["city", "zip"]],
    ["if (const home = state.homes.get('')) {\n  home.‸\n}", ["city", "zip"]],
    ["while (const home = state.list[0]; home.‸) {}", ["city", "zip"]],
    ["#{ a: state.user.‸ }", ["address", "name"]],
    ["const r = #{ a.b: 1, c: 2 };\nr.‸\nif (", ["a", "c"]],
  ])("completes %j", async (text, names) => {
    expect(await completions(text)).toEqual(names);
  });

  test("does not offer the translation's global", async () => {
    const names = await completions("#[state.{ user as old: s‸ }]");
    expect(names).toContain("state");
    expect(names.filter((name) => name.includes("demerara"))).toEqual([]);
  });

  test.each([
    ["({ ...state, user. });\n#[1];", 19, /^Identifier expected/],
    ["({ ...state, user.name });\n#[1];", 14, /^\[demerara\/path-without-value\]/],
    ["({ ...state, user.name:  });\n#[1];", 26, /^Expression expected/],
    ["#[1]; let = = #[2];", 13, /^Expression expected/],
  ])("shows one syntax error for %j", async (text, offset, message) => {
    const { file } = await type(text);
    const errors = await server.request("syntacticDiagnosticsSync", { file });
    expect(errors).toMatchObject([{ start: { line: 2, offset }, text: expect.stringMatching(message) }]);
  });

  test.each([
    ["({ ...state, user.address.ci‸ty: '' })", "model.ts", 3, 3],
    ["(): Model => ({ ...state, user.addr‸ess.city: '' })", "model.ts", 7, 25],
    ["({ ...state, homes['old'].z‸ip: 1 })", "model.ts", 4, 3],
    ["const at = 0; ({ ...state, list[a‸t].zip: 1 })", "draft.ts", 2, 7],
    ["const r = #{ size: 1 }; r.si‸ze", "draft.ts", 2, 14],
    ["const r = #{ box: #{ size: 1 } }; #{ ...r, box.si‸ze: 2 }", "draft.ts", 2, 22],
  ])("goes to the definition in %s", async (text, name, line, offset) => {
    const { definitions } = await server.request("definitionAndBoundSpan", await type(text));
    expect(definitions.map(({ file, start }) => [path.basename(file), start])).toEqual([[name, { line, offset }]]);
  });

  async function rename(place) {
    await server.request("configure", { preferences: { providePrefixAndSuffixTextForRename: true } });
    const { locs } = await server.request("rename", place);
    const edit = ({ prefixText = "", suffixText = "", ...span }) => ({
      ...span,
      newText: `${prefixText}NEW${suffixText}`,
    });
    return Object.fromEntries(locs.map(({ file, locs }) => [path.basename(file), server.edited(file, locs.map(edit))]));
  }

  test("renames a property from a step, and a step from its property", async () => {
    const text = "const a = { ...state, user.address.ci‸ty: '', homes['x'].city: '' }; a.user.address.city;";
    const renamed = {
      "draft.ts": HEAD + text.replace(/ci‸?ty/g, "NEW"),
      "model.ts": MODEL.replace("city", "NEW"),
    };
    expect(await rename(await type(text))).toEqual(renamed);
    expect(await rename(await server.type("model.ts", MODEL.replace("city", "ci‸ty")))).toEqual(renamed);
  });

  test.each([
    ["const a‸t = 0; ({ ...state, list[at].zip: at })", "const NEW = 0; ({ ...state, list[NEW].zip: NEW })"],
    ["const ‸s = state; ({ ...s, user.name: '' })", "const NEW = state; ({ ...NEW, user.name: '' })"],
    ["const r = #{ si‸ze: 1 }; r.size", "const r = #{ NEW: 1 }; r.NEW"],
    ["const si‸ze = 1; #{ size }", "const NEW = 1; #{ size: NEW }"],
    ["void state.{ list as ‸old: [...old] }", "void state.{ list as NEW: [...NEW] }"],
    ["void state.list.{ [(‸a) => a.zip].zip += 1 }", "void state.list.{ [(NEW) => NEW.zip].zip += 1 }"],
    ["const ‸zip = 1; void state.list[0].{ zip }", "const NEW = 1; void state.list[0].{ zip: NEW }"],
    ["const zip = 1, a = { ‸zip: 0 }; void a.{ zip }", "const zip = 1, a = { NEW: 0 }; void a.{ NEW: zip }"],
    ["const a = { b: { ‸c: 0 } }; a.{ b.{ c += 1 } }.b.c", "const a = { b: { NEW: 0 } }; a.{ b.{ NEW += 1 } }.b.NEW"],
    [
      "const ‸s = state; void s?.{ user?.name: s.user.name }",
      "const NEW = state; void NEW?.{ user?.name: NEW.user.name }",
    ],
    ["if (const ‸a = state.list[0]) a.zip; else a;", "if (const NEW = state.list[0]) NEW.zip; else NEW;"],
    ["const r = { a.b: 1, ‸a.c: 2 }; r.a", "const r = { NEW.b: 1, NEW.c: 2 }; r.NEW"],
    ["const r = #{ a: #{ ‸b: 1 } }; #{ ...r, a.b: 2 }.a.b", "const r = #{ a: #{ NEW: 1 } }; #{ ...r, a.NEW: 2 }.a.NEW"],
  ])("renames in %s", async (text, renamed) => {
    expect(await rename(await type(text))).toEqual({ "draft.ts": HEAD + renamed });
  });

  test("adds a missing import to a translated file", async () => {
    const { file } = await server.type("draft.ts", "export const size = #[state.list.length];\n");
    const [{ start, end, code }] = await server.errors("draft.ts");
    const range = { startLine: start.line, startOffset: start.offset, endLine: end.line, endOffset: end.offset };
    const fixes = await server.request("getCodeFixes", { file, ...range, errorCodes: [code] });
    const { changes } = fixes.find(({ description }) => description.includes("./model"));
    expect(server.edited(file, changes[0].textChanges).trimStart()).toBe(
      'import { state } from "./model";\n\nexport const size = #[state.list.length];\n',
    );
  });

  test("organizes imports, data files among them", async () => {
    const imports = [
      'import z from "./z.txt" with <type: "text">;',
      'import unused from "./unused.png" with { type: "bytes" };',
      'import { state } from "./model";',
      'import a from "./a.txt" with type: "text"',
    ];
    const body = "\nexport default #[a, z, state.list.length];\n";
    const { file } = await server.type("draft.ts", imports.join("\n") + body);
    const [{ textChanges }] = await server.request("organizeImports", { scope: { type: "file", args: { file } } });
    expect(server.edited(file, textChanges)).toBe(
      `import a from "./a.txt" with { type: "text" };\n${imports[2]}\nimport z from "./z.txt" with { type: "text" };${body}`,
    );
  });

  test("extracts a constant from inside a construct, and refuses to rewrite a whole one", async () => {
    const text = "export const next = [{ ...state, user.name: 'A' + 'B' }];";
    const { file } = await type(text);
    const extract = (part) => {
      const startOffset = text.indexOf(part) + 1;
      const range = { file, startLine: 2, startOffset, endLine: 2, endOffset: startOffset + part.length };
      return server.request("getEditsForRefactor", {
        ...range,
        refactor: "Extract Symbol",
        action: "constant_scope_0",
      });
    };
    const { edits } = await extract("'A' + 'B'");
    expect(server.edited(file, edits[0].textChanges)).toMatch(
      /const newLocal = 'A' \+ 'B';[^]*user\.name: newLocal \}/,
    );
    expect(await extract(text.slice(text.indexOf("["), -1))).toEqual({
      edits: [],
      notApplicableReason: expect.stringMatching("cannot write"),
    });
  });

  test("moves no statement that would lose its meaning", async () => {
    const text = "export function keys() { for (const key has in state) void key; }";
    const { file } = await type(text);
    const range = { file, startLine: 2, startOffset: 1, endLine: 2, endOffset: text.length + 1 };
    const move = { refactor: "Move to a new file", action: "Move to a new file" };
    await server.request("configure", { preferences: { allowTextChangesInNewFiles: true } });
    expect(await server.request("getEditsForRefactor", { ...range, ...move })).toMatchObject({ edits: [] });
  });

  test("organizes no `export **` away", async () => {
    const text = 'export * from "./state";\nexport ** from "./model";\n';
    const { file } = await server.type("draft.ts", text);
    const changes = await server.request("organizeImports", { scope: { type: "file", args: { file } } });
    expect(server.edited(file, changes[0]?.textChanges ?? [])).toBe(text);
  });

  test("removes an unused declaration that holds a construct", async () => {
    const { file } = await server.type("draft.ts", "const unused = #[1];\nexport {};\n");
    const range = { file, startLine: 1, startOffset: 7, endLine: 1, endOffset: 13 };
    const [{ changes }] = await server.request("getCodeFixes", { ...range, errorCodes: [6133] });
    expect(server.edited(file, changes[0].textChanges)).toBe("export {};\n");
  });

  test("formats around the constructs, and leaves them as they are", async () => {
    const { file } = await server.type("draft.ts", "let  a = 'k' !in #{ b.c: #[1] };\n");
    const edits = await server.request("format", { file, line: 1, offset: 1, endLine: 2, endOffset: 1 });
    expect(server.edited(file, edits)).toBe("let a = 'k' !in #{ b.c: #[1] };\n");
  });

  test.each([
    "let a = 'k' !in state;",
    "let a = state !instanceof Map, b = state.{ user.{ name += '' }, list as old: old };",
    "if (const a = 1; 'k' !in state) { } else while (let b = a) for (const k has in state) { }",
    `let a = 'k' !in state;${"\n)".repeat(500)}`,
  ])("formats nothing away in %.60j", async (text) => {
    const { file } = await server.type("draft.ts", text);
    const edits = await server.request("format", { file, line: 1, offset: 1, endLine: 1, endOffset: text.length + 1 });
    expect(server.edited(file, edits).split("\n")[0]).toBe(text.split("\n")[0]);
  });

  test("warns of `a! in b`", async () => {
    await type("declare const key: string | undefined;\nexport const has = key! in state;");
    expect(await server.errors("draft.ts")).toMatchObject([
      { category: "warning", start: { line: 3 }, text: expect.stringContaining("assertion-before-operator") },
    ]);
  });

  test("shows the parameters of the user's calls alone", async () => {
    const text =
      "function save(first: unknown, second: unknown) {}\nsave(1, #{ a: #[‸], b: save(2, { ...state, list[0].zip: 3, delete homes }) });";
    const place = await type(text);
    const { items, argumentIndex } = await server.request("signatureHelp", place);
    expect([items[0].prefixDisplayParts[0].text, argumentIndex]).toEqual(["save", 1]);

    await server.request("configure", { preferences: { includeInlayParameterNameHints: "all" } });
    const hints = await server.request("provideInlayHints", {
      file: place.file,
      start: 0,
      length: HEAD.length + text.length - 1,
    });
    expect(hints.map(({ text }) => text).sort()).toEqual(["first:", "first:", "second:", "second:"]);
  });

  test("has an outline and folds", async () => {
    const { file } = await type(
      "function f() {\n  return #{\n    ...state, list[0].zip: #[1], delete user.name,\n  };\n}\nclass After {}",
    );
    const { childItems } = await server.request("navtree", { file });
    const lines = Object.fromEntries(
      childItems.map(({ text, spans: [{ start, end }] }) => [text, [start.line, end.line]]),
    );
    expect(lines).toMatchObject({ f: [2, 6], After: [7, 7] });
    const folds = await server.request("getOutliningSpans", { file });
    expect(folds.map(({ textSpan: { start, end } }) => [start.line, end.line])).toContainEqual([3, 5]);
  });

  test("closes a JSX tag", async () => {
    const place = await server.type("view.tsx", "export const view = <p title={#[1]}>‸");
    expect(await server.request("jsxClosingTag", place)).toMatchObject({ newText: "</p>" });
  });

  test("follows a file that gains and loses new syntax", async () => {
    for (const [text, codes] of [
      ["export const n: number = 1;", []],
      ["export const n: number = #[1];", [2322]],
      ["export const n: number = #[1][0];", []],
      ["export const n: number = '';", [2322]],
    ]) {
      await type(text);
      expect((await server.errors("draft.ts")).map(({ code }) => code)).toEqual(codes);
    }
  });
});
