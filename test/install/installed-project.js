const fs = require("node:fs");
const { createProject } = require("../support/project.js");
const { packages, rootManifest } = require("./checkout.js");
const { execute } = require("./execute.js");

const INSTALL_TIMEOUT = 20 * 60_000;

const FILES = {
  "package.json": '{ "private": true, "type": "module" }',
  "src/stock.json": '{ "pears": { "count": 1 } }',
  "src/restock.ts": `
    export const restock = (stock: { pears: { count: number } }) => ({ ...stock, pears.count: 2 });`,
  "src/main.js": `
    import { Temporal } from "js:temporal";
    import stock from "./stock.json" with <type: "json">;
    import { restock } from "./restock.js";
    const day = Temporal.PlainDate.from("2024-02-28").add({ days: 1 }).day;
    console.log(restock(stock).pears.count, #[1, #{ a: 2 }] === #[1, #{ a: 2 }], "figs" !in stock, day);`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, module: "nodenext", lib: ["es2023"], skipLibCheck: true },
    files: ["src/restock.ts", "wrong.ts"],
  }),
  "wrong.ts": "export const wrong: string = #[1][0];",
  "compile.cjs": `
    const options = { presets: ["@demerara/babel-preset"], filename: "a.js" };
    console.log(require("@babel/core").transformSync("a !in b;", options).code);
    const loaded = Object.keys(require.cache).filter((file) => /@babel.core.lib.index\\.js$/.test(file));
    console.log(loaded.map((file) => require(file).version).join());`,
};
const OUTPUT = "2 true true 29\n";

/** Every specifier that a package exports for Node to load. */
const entries = packages.flatMap(({ manifest }) =>
  Object.keys(manifest.exports)
    .filter((subpath) => !subpath.includes("*") && !subpath.endsWith(".json") && !subpath.endsWith("/types"))
    .map((subpath) => manifest.name + subpath.slice(1)),
);

function createUserProject() {
  return createProject(FILES, { bare: true });
}

/** Prettier is there because its plugin does not load without it. */
function install(project, ...specs) {
  execute(project.dir, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", "prettier@3", ...specs);
}

/** What must hold in a project that has installed the root package. */
function testInstalled(project, babelMajor) {
  const node = (...args) => execute(project.dir, process.execPath, ...args);
  const demerara = (...args) => node("node_modules/.bin/demerara", ...args);

  test("gives the command", () => {
    expect(execute(project.dir, "node_modules/.bin/demerara", "--version")).toBe(`${rootManifest.version}\n`);
  });

  test("runs a program", () => {
    expect(demerara("run", "src/main.js")).toBe(OUTPUT);
    expect(node("--import", "demerara/register", "src/main.js")).toBe(OUTPUT);
  });

  test("builds a program that plain Node runs", () => {
    demerara("build", "src", "--out-dir", `dist${babelMajor}`);
    expect(node(`dist${babelMajor}/main.js`)).toBe(OUTPUT);
  });

  test("checks types", () => {
    expect(() => demerara("check")).toThrow(/check\s+wrong\.ts\(1,14\): error TS2322: .*\s*$/);
  });

  test("uses the project's own Babel, and no other", () => {
    const [code, versions] = node("compile.cjs").split("\n");
    expect(code).toBe("!(a in b);");
    expect(versions).toMatch(new RegExp(`^${babelMajor}\\.[^,]+$`));
  });

  test("gives every package by name, with its dependencies", () => {
    const names = packages.map(({ manifest }) => manifest.name.replace("@demerara/", ""));
    expect(fs.readdirSync(project.path("node_modules/@demerara")).sort()).toEqual(names.sort());
    const script = `for (const entry of ${JSON.stringify(entries)}) await import(entry); console.log("loaded");`;
    expect(node("--input-type=module", "--eval", script)).toBe("loaded\n");
  });

  test("brings nothing that only the repository's tests and examples need", () => {
    const installed = Object.keys(JSON.parse(project.read("package-lock.json")).packages).join("\n");
    expect(installed).toContain("node_modules/temporal-polyfill");
    expect(installed).not.toMatch(/node_modules\/(@codemirror|preact|jest|webpack|vite|rxjs)\b/);
  });
}

module.exports = { FILES, INSTALL_TIMEOUT, OUTPUT, entries, createUserProject, install, testInstalled };
