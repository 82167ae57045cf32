const fs = require("node:fs");
const path = require("node:path");
const { nativeRequire, root } = require("../../../../test/support/babel.js");
const { createProject } = require("../../../../test/support/project.js");

const PROGRAM = `import { safeEval } from "@demerara/helpers/std/eval";
  console.log(await safeEval("6 * 7", { timeout: 1e5 }).catch(String));`;

/** A project with a copy of the helpers and their dependencies, but not the optional peer. */
function projectWithoutPeer(files) {
  const project = createProject(files, { bare: true });
  const helpers = path.join(root, "packages/helpers");
  for (const name of ["package.json", "dist"]) {
    fs.cpSync(path.join(helpers, name), project.path(`node_modules/@demerara/helpers/${name}`), { recursive: true });
  }
  for (const name of Object.keys(require("@demerara/helpers/package.json").dependencies)) {
    const link = project.path(`node_modules/${name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(root, "node_modules", name), link, "junction");
  }
  return project;
}

const bundle = (project, settings) =>
  nativeRequire("esbuild").build({ absWorkingDir: project.dir, bundle: true, format: "esm", ...settings });

test("a program runs and then exits, from a bundle for Node whose functions are rewritten too", async () => {
  const project = createProject({ "main.mjs": PROGRAM });
  await bundle(project, {
    entryPoints: ["main.mjs"],
    outfile: "out.mjs",
    platform: "node",
    minify: true,
    keepNames: true,
  });
  for (const file of ["main.mjs", "out.mjs"]) expect(project.node([file])).toMatchObject({ status: 0, stdout: "42\n" });
});

test("without the peer, a call says what to install, and every bundle builds", async () => {
  const project = projectWithoutPeer({
    "main.mjs": PROGRAM,
    "registry.mjs": 'export * from "@demerara/helpers/registry";',
  });
  expect(project.node(["main.mjs"], { env: { NODE_PATH: "" } }).stdout).toContain("npm install quickjs-emscripten");

  const entryPoints = ["main.mjs", "registry.mjs", "@demerara/helpers/eval-worker"];
  expect(await bundle(project, { entryPoints, outdir: "dist" })).toMatchObject({ errors: [], warnings: [] });
  expect(project.read("dist/registry.js")).not.toMatch(/import\(\s*"quickjs|import\.meta/);
});
