const { packCheckout, packUnlinked, packages } = require("./checkout.js");
const { FILES, INSTALL_TIMEOUT, OUTPUT, entries } = require("./installed-project.js");
const { MANAGERS, projectOf } = require("./managers.js");
const { startRegistry } = require("./registry.js");

let registry;
let tarball;
beforeAll(async () => {
  tarball = packCheckout();
  registry = await startRegistry();
}, INSTALL_TIMEOUT);
afterAll(() => registry?.stop());

const COMPILE = `
  const { code } = require("@babel/core").transformSync("console.log(#[1] === #[1]);", {
    presets: ["demerara/babel-preset"],
    filename: "compiled.js",
  });
  require("node:fs").writeFileSync("compiled.js", code);`;

// npm has tarball.slow.js.
describe.each(Object.keys(MANAGERS).filter((name) => name !== "npm"))("the tarball, with %s", (name) => {
  let project;
  beforeAll(() => {
    project = projectOf(name, { ...FILES, "compile.cjs": COMPILE }, registry.url);
    project.add(name === "Yarn 4" ? `demerara@file:${tarball}` : tarball);
  }, INSTALL_TIMEOUT);

  test("runs a program, with nothing else installed", () => {
    expect(project.demerara("run", "src/main.js")).toBe(OUTPUT);
    expect(project.node("--import", "demerara/register", "src/main.js")).toBe(OUTPUT);
  });

  test("builds a program that finds its helpers", () => {
    project.demerara("build", "src", "--out-dir", "out");
    expect(project.node("out/main.js")).toBe(OUTPUT);
  });

  describe("beside the project's tools, from the lockfile", () => {
    beforeAll(() => {
      // Yarn 1 locks the tarball's links as paths in its cache, which the teammate lacks.
      if (name === "Yarn 1") project.add(packUnlinked());
      project.add("@babel/core@7", "typescript@6", "eslint@10", "prettier@3");
      project.installAgain();
    }, INSTALL_TIMEOUT);

    test("gives the preset, whose output finds its helpers", () => {
      project.node("compile.cjs");
      expect(project.node("compiled.js")).toBe("true\n");
    });

    test("checks types", () => {
      expect(() => project.demerara("check")).toThrow(/check\s+wrong\.ts\(1,14\): error TS2322: .*\s*$/);
    });

    test("gives each package as demerara/FOLDER", () => {
      const specifiers = entries.map((entry) => entry.replace("@demerara", "demerara"));
      project.write(
        "all.js",
        `for (const entry of ${JSON.stringify(specifiers)}) await import(entry); console.log(1);`,
      );
      expect(project.node("all.js")).toBe("1\n");
      expect(specifiers.length).toBeGreaterThan(packages.length);
    });

    test("has asked the registry for none of our names", () => {
      expect(registry.requests()).toContain("/-/ping");
      expect(registry.requests()).not.toMatch(/@demerara|%40demerara/);
    });
  });
});

test("the tarball's plugin builds with Vite, where only demerara/FOLDER resolves", () => {
  const config = `import demerara from "demerara/unplugin/vite";
    export default { plugins: [demerara()], build: { lib: { entry: "src/main.js", formats: ["es"], fileName: "main" } } };`;
  const project = projectOf("pnpm", { ...FILES, "vite.config.js": config }, registry.url);
  project.add(tarball, "vite@8");
  project.node("node_modules/vite/bin/vite.js", "build");
  expect(project.node("dist/main.js")).toBe(OUTPUT);
});
