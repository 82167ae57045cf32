// The packed extension in a real editor. One window holds all the projects, as it would in a monorepo.
const fs = require("node:fs");
const path = require("node:path");
const { setTimeout } = require("node:timers/promises");
const { root } = require("../support/babel.js");
const { launchChromium } = require("../support/browser.js");
const { createProject } = require("../support/project.js");
const { startCodeServer } = require("./support/code-server.js");
const { eventually, Workbench } = require("./support/workbench.js");

jest.setTimeout(600_000);
// A busy editor can lose a key or an event. So each test sets up its own state, and may be tried again.
jest.retryTimes(2, { logErrorsBeforeRetry: true });

const TSCONFIG = JSON.stringify({
  compilerOptions: { strict: true, module: "preserve", lib: ["es2023"], types: [], jsx: "preserve" },
});

const STATE = `export interface State {
  user: { name: string; address: { city: string } };
  todos: { id: number; done: boolean }[];
  drafts: Record<string, string>;
  stats: { edits: number };
}
export const moved = (state: State): State => ({ ...state, user.address.city: "Oslo" });
export const origin = #{ x: 0, y: 0 };
`;

const REDUCER = `import { origin, type State } from "./state";

export function finish(state: State, id: number): State {
  if (id !in state.drafts) return state;
  return {
    ...state,
    todos[(todo) => todo.id === id].done: true,
    delete drafts[id],
    stats.edits += 1,
    user.address.city: "Rome",
    user.nmae: "Ada",
  };
}

export function isHome(state: State, at?: typeof origin) {
  if (const todo = state.todos.at(0)) return todo.done;
  return at?.{ y: 0 } === #{ x: origin.x, y: 0 };
}
`;

const VIEW = `export const view = (state = { ui: { tab: "a" } }) => <p title={{ ...state, ui.tab: "b" }.ui.tab}>#{1}</p>;
for (const key has in #{ a: 1 }) view(key.nothing);
export ** from "./Other.js";
`;

const SMALL = "export const size: string = #[1, 2].length;\n";

const typeScriptProject = (folder) => ({
  [`${folder}/tsconfig.json`]: TSCONFIG,
  [`${folder}/state.ts`]: STATE,
  [`${folder}/reducer.ts`]: REDUCER,
  [`${folder}/format.ts`]: 'export const  lacks = "a" !in #{ b: 1 };\n',
});

const project = createProject(
  {
    ...typeScriptProject("six"),
    ...typeScriptProject("seven"),
    "no-config/view.jsx": `// @ts-check\n${VIEW}`,
    "no-config/Other.js": "export default 1;\n",
    "standard/tsconfig.json": TSCONFIG,
    "standard/package.json": JSON.stringify({ dependencies: { "@demerara/helpers": "*" } }),
    "standard/main.ts": 'export const has = "a" !in {};\nexport const record = Record;\n',
    "pnpm/tsconfig.json": TSCONFIG,
    "pnpm/main.ts": SMALL,
    "pnpm/node_modules/demerara/package.json": JSON.stringify({ exports: { "./typescript-plugin": "./plugin.js" } }),
    "pnpm/node_modules/demerara/plugin.js": `module.exports = require(${JSON.stringify(path.join(root, "packages/typescript-plugin"))});`,
    "not-installed/tsconfig.json": TSCONFIG,
    "not-installed/package.json": JSON.stringify({ devDependencies: { "@demerara/babel-preset": "*" } }),
    "not-installed/main.ts": SMALL,
  },
  { bare: true },
);

function link(name, target) {
  fs.mkdirSync(path.dirname(project.path(name)), { recursive: true });
  fs.symlinkSync(path.join(root, target), project.path(name), "junction");
}

let server, browser, editor;
beforeAll(async () => {
  for (const folder of ["six", "seven", "no-config"])
    link(`${folder}/node_modules/@demerara`, "node_modules/@demerara");
  link("six/node_modules/typescript", "node_modules/typescript");
  link("seven/node_modules/typescript", "test/typescript7/node_modules/typescript");
  server = await startCodeServer();
  browser = await launchChromium();
  editor = await Workbench.open(browser, server.url, project);
});
afterAll(async () => {
  await browser?.close();
  await server?.stop();
});

const expectProblems = (...problems) => eventually(async () => expect(await editor.problems()).toEqual(problems));

describe.each(["six", "seven"])("on TypeScript %s", (folder) => {
  test("the formatter keeps `!in`, from the moment that a file is open", async () => {
    await editor.show(`${folder}/format.ts`);
    await eventually(async () => {
      await editor.command("Format Document");
      await editor.page.locator(".tab.active.dirty").waitFor({ timeout: 3000 });
    });
    expect(await editor.firstLine()).toBe('export const lacks = "a" !in #{ b: 1 };');
  });

  test("the one true error shows, and hover answers once", async () => {
    await editor.show(`${folder}/reducer.ts`);
    await expectProblems("2353 11:10");
    await editor.goTo("address.ci‸ty");
    await eventually(async () => expect(await editor.hover()).toEqual(["(property) city: string"]));
    expect(await editor.problems()).toEqual(["2353 11:10"]);
  });

  test("a construct, and what follows it, has its colours", async () => {
    await editor.show(`${folder}/reducer.ts`);
    await eventually(async () => {
      expect(await editor.colourOf("const")).not.toBe(await editor.colourOf("state"));
      expect(await editor.colourOf("delete")).toBe(await editor.colourOf("typeof"));
      expect(await editor.colourOf('"Rome"')).toBe(await editor.colourOf('"./state"'));
      expect(await editor.colourOf("const")).toBe(await editor.colourOf("function"));
    });
  });

  test("a half-typed path is completed", async () => {
    await editor.show(`${folder}/reducer.ts`);
    await expectProblems("2353 11:10");
    await editor.goTo('"Ada",‸');
    await editor.page.keyboard.type("\nuser.");
    await eventually(async () => expect(await editor.suggestions()).toEqual(["address", "name"]));
    // An error's source tells which server is at work.
    const source = editor.page.locator(".marker-message-line:has-text('Identifier expected') .marker-source");
    expect(await source.textContent()).toBe(folder === "seven" ? "demerara" : "ts");
  });

  test("a step is renamed in files that are not open", async () => {
    for (const [name, text] of Object.entries(typeScriptProject(folder))) {
      if (project.read(name) !== text) project.write(name, text);
    }
    await editor.show(`${folder}/reducer.ts`);
    await expectProblems("2353 11:10");
    await editor.goTo("address.ci‸ty");
    await editor.rename("town");
    await eventually(() => {
      expect(project.read(`${folder}/state.ts`)).toBe(STATE.replaceAll("city", "town"));
      expect(project.read(`${folder}/reducer.ts`)).toBe(REDUCER.replace("city", "town"));
    });
    await editor.command("View: Close All Editors");
  });
});

test("JSX needs no config file", async () => {
  await editor.show("no-config/view.jsx");
  // The first three say that React is not installed.
  await expectProblems("7026 2:55", "2875 2:55", "7026 2:103", "2339 3:43");
});

test("a project that does not use Demerara is left as it is", async () => {
  await editor.show("standard/main.ts");
  await expectProblems("2693 2:23");
});

test.each([
  ["that sees only `demerara/FOLDER`", "pnpm"],
  ["that has not installed the TypeScript plugin", "not-installed"],
])("a project %s is served", async (_, folder) => {
  await editor.show(`${folder}/main.ts`);
  await expectProblems("2322 1:14");
});

test("an install takes effect in a window that is open", async () => {
  const folder = path.basename(fs.mkdtempSync(project.path("later")));
  project.write(`${folder}/tsconfig.json`, TSCONFIG);
  project.write(`${folder}/main.ts`, SMALL);
  await editor.show(`${folder}/main.ts`);
  await eventually(async () => expect(await editor.problems()).toContain("1127 1:29"));
  link(`${folder}/node_modules/@demerara`, "node_modules/@demerara");
  await eventually(async () => {
    // The editor's watcher may miss one write.
    project.write(`${folder}/package-lock.json`, "{}");
    await setTimeout(2000);
    expect(await editor.problems()).toEqual(["2322 1:14"]);
  });
});
