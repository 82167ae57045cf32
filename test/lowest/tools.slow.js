const fs = require("node:fs");
const path = require("node:path");
const { PROGRAM_RESULT, programProject, REPORT_TEST } = require("../hosts/support/program.js");
const { attempt, run } = require("../hosts/support/tools.js");
const { root } = require("../support/babel.js");
const { environmentOf, nodeOf } = require("../support/programs.js");
const { testPackage } = require("../support/test-package.js");
const { devDependencies } = require("./package.json");

const project = programProject(REPORT_TEST);
const tools = Object.keys(devDependencies).filter((name) => !name.startsWith("@babel/") || name === "@babel/core");

// Demerara's packages are copies, so that they find the project's tools and not the workspace's.
beforeAll(() => {
  const installed = path.join(testPackage("test/lowest", environmentOf(24)), "node_modules");
  for (const name of tools) {
    fs.mkdirSync(path.dirname(project.path(`node_modules/${name}`)), { recursive: true });
    fs.symlinkSync(path.join(installed, name), project.path(`node_modules/${name}`), "junction");
  }
  for (const name of fs.readdirSync(path.join(root, "packages"))) {
    for (const part of ["package.json", "dist", "bin"].map((part) => path.join(name, part))) {
      const from = path.join(root, "packages", part);
      if (fs.existsSync(from)) fs.cpSync(from, project.path(`node_modules/@demerara/${part}`), { recursive: true });
    }
  }
  project.commandOf = ([script, ...rest]) => [nodeOf(24), script, ...rest];
  // Early webpack 5 hashes with MD4.
  project.env = { NODE_OPTIONS: "--openssl-legacy-provider", DO_NOT_TRACK: "1" };
});

const DEMERARA = "node_modules/@demerara/cli/bin/demerara.js";

const webpackLike = (entry, name, tool) => `import demerara from "@demerara/unplugin/${entry}";
  import ${name} from "${tool}";
  const output = { path: process.cwd() + "/dist", filename: "main.cjs", chunkFilename: "[id].cjs" };
  const settings = { mode: "none", target: "node", entry: "./entry.js", output, plugins: [demerara()] };
  ${entry}(settings, (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
  });`;
const rollupLike = (name) => `import demerara from "@demerara/unplugin/rollup";
  import { ${name} } from "${name}";
  const bundle = await ${name}({ input: "entry.js", plugins: [demerara()] });
  await bundle.write({ dir: "dist", entryFileNames: "main.js" });`;

const BUILDS = {
  webpack: webpackLike("webpack", "webpack", "webpack"),
  "@rspack/core": webpackLike("rspack", "{ rspack }", "@rspack/core"),
  rollup: rollupLike("rollup"),
  rolldown: rollupLike("rolldown"),
  vite: `import demerara from "@demerara/unplugin/vite";
    import { build } from "vite";
    const rollupOptions = { input: "entry.js", output: { entryFileNames: "main.js" } };
    await build({ plugins: [demerara()], build: { modulePreload: false, target: "esnext", rollupOptions } });`,
  esbuild: `import demerara from "@demerara/unplugin/esbuild";
    import { build } from "esbuild";
    await build({ entryPoints: ["entry.js"], outfile: "dist/main.js", bundle: true, format: "esm", plugins: [demerara()] });`,
};

test.each(Object.keys(BUILDS).map((name) => [name, devDependencies[name]]))("%s %s builds the program", (name) => {
  fs.rmSync(project.path("dist"), { recursive: true, force: true });
  project.write(
    "entry.js",
    'import { report } from "./src/report.js"; report().then((r) => console.log(JSON.stringify(r)));',
  );
  project.write("build.js", BUILDS[name]);
  run(project, "build.js");
  const main = fs.readdirSync(project.path("dist")).find((file) => file.startsWith("main."));
  expect(JSON.parse(run(project, `dist/${main}`).stdout)).toEqual(PROGRAM_RESULT);
});

test(`Vitest ${devDependencies.vitest} runs it`, () => {
  project.write(
    "vitest.config.js",
    'import demerara from "@demerara/unplugin/vite"; export default { plugins: [demerara()] };',
  );
  run(project, "node_modules/vitest/vitest.mjs", "run", "--globals", "report.test.js");
  expect(JSON.parse(project.read("result.json"))).toEqual(PROGRAM_RESULT);
});

test(`the command runs it beside Babel ${devDependencies["@babel/core"]}`, () => {
  expect(JSON.parse(run(project, DEMERARA, "run", "src/main.js").stdout)).toEqual(PROGRAM_RESULT);
});

const TYPED = `const state = { list: [#{ n: 1 }] };
export const next = { ...state, list[0].n += 1 };
if (const item = next.{ list[0].n: "two" }.list[0]) console.log("m" !in item);
`;

test(`TypeScript ${devDependencies.typescript} finds the one type error`, () => {
  project.write("typed/a.ts", TYPED);
  project.write("typed/tsconfig.json", '{ "compilerOptions": { "strict": true, "module": "nodenext", "types": [] } }');
  const { output } = attempt(project, DEMERARA, "check", "-p", "typed");
  expect(output.match(/a\.ts\W\d+/g)).toEqual([expect.stringMatching(/3$/)]);
});

test(`ESLint ${devDependencies.eslint} sees into the constructs`, () => {
  project.write("linted.js", "if (const used = #[1]) ({ ...{}, a[used]: missing } !in {}).{ b += 1 }.c();\n");
  project.write(
    "eslint.config.js",
    `import demerara from "@demerara/eslint-plugin";
    export default [demerara.configs.recommended, { rules: { "no-undef": "error", "no-unused-vars": "error" } }];`,
  );
  const [{ messages }] = JSON.parse(
    attempt(project, "node_modules/eslint/bin/eslint.js", "-f", "json", "linted.js").stdout,
  );
  expect(messages.map(({ message }) => message)).toEqual(["'missing' is not defined."]);
});

test.each(["js", "ts"])(`Prettier ${devDependencies.prettier} formats them in .%s`, (extension) => {
  project.write(`loose.${extension}`, TYPED.replaceAll("{ ", "{").replaceAll(";", ""));
  const { stdout } = run(
    project,
    "node_modules/prettier/bin/prettier.cjs",
    "--plugin=@demerara/prettier-plugin",
    "--print-width=100",
    `loose.${extension}`,
  );
  expect(stdout).toBe(TYPED);
});
