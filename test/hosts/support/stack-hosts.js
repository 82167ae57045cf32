const { run } = require("./tools.js");

/*
 * Each host of the stack compiles `entry`, with its disk cache on if it has one, and runs the result. `options` is the
 * text of Demerara's options. It gives what the program printed as `stdout`, and all that was printed as `output`.
 */
function host(name, configOf, ...commands) {
  function start(project, { entry = "src/main.js", options = "" } = {}) {
    for (const file of Object.entries(configOf({ entry, options }))) project.write(...file);
    const results = commands.map((command) =>
      run(project, ...command.map((word) => (word === "ENTRY" ? entry : word))),
    );
    return { stdout: results.at(-1).stdout, output: results.map(({ output }) => output).join("") };
  }
  return { name, start };
}

const bundler = (name, configOf, command) => host(name, configOf, command, ["dist/main.js"]);
const using = (entry) => `import demerara from "@demerara/unplugin/${entry}";`;

const rollupConfig = ({ entry, options }, more = "") => `${using("rollup")}
  export default { input: "${entry}", output: { dir: "dist", entryFileNames: "main.js" }, plugins: [demerara(${options}), ${more}] };`;

const STRIP_TYPES = `{
  name: "strip-types",
  transform: async (code, id) => id.endsWith(".ts") ? (await import("node:module")).stripTypeScriptTypes(code) : null,
}`;

const rollup5 = bundler("Rollup 5", (settings) => ({ "rollup.config.js": rollupConfig(settings, STRIP_TYPES) }), [
  "rollup",
  "--config",
]);

const rolldown = bundler("Rolldown", (settings) => ({ "rolldown.config.js": rollupConfig(settings) }), [
  "rolldown",
  "--config",
]);

const tsdown = bundler(
  "tsdown",
  ({ entry, options }) => ({
    "tsdown.config.js": `${using("rollup")}
      export default { entry: { main: "${entry}" }, fixedExtension: false, plugins: [demerara(${options})] };`,
  }),
  ["tsdown"],
);

const vite7 = bundler(
  "Vite 7",
  ({ entry, options }) => ({
    "vite.config.js": `${using("vite")}
      const rollupOptions = { input: "${entry}", output: { entryFileNames: "main.js" } };
      export default { plugins: [demerara(${options})], build: { modulePreload: false, target: "esnext", rollupOptions } };`,
  }),
  ["vite7", "build"],
);

const rspackScript = (entry, imports, { rules = "", plugins = "" }) => `${imports}
  import { rspack } from "@rspack/core";
  const compiler = rspack({
    mode: "production",
    entry: "./${entry}",
    target: "node",
    output: { module: true, filename: "main.js" },
    externals: [{ "outside/one.json": "outside/one.json" }, /two\\.json$/, ({ request }, done) => done(null, /three\\.json$/.test(request) || undefined)],
    cache: { type: "persistent", storage: { type: "filesystem", directory: process.cwd() + "/.cache" } },
    module: {
      rules: [
        { test: /\\.ts$/, loader: "builtin:swc-loader", options: { jsc: { parser: { syntax: "typescript" }, target: "es2022" } } },
        { test: /\\.txt$/, type: "asset/resource" },
        ${rules}
      ],
    },
    plugins: [${plugins}],
  });
  compiler.run((error, stats) => {
    console.log(error ?? stats.toString("errors-warnings"));
    process.exitCode = Number(Boolean(error || stats.hasErrors()));
    compiler.close(() => {});
  });`;

const rspackWith = (name, entryName) =>
  bundler(
    name,
    ({ entry, options }) => ({
      "build.js": rspackScript(entry, using(entryName), { plugins: `demerara(${options})` }),
    }),
    ["build.js"],
  );
const rspack = rspackWith("Rspack", "rspack");
const rspackByWebpackEntry = rspackWith("Rspack, with the entry for webpack", "webpack");

const plainLoader = bundler(
  "Rspack, with the plain loader",
  ({ entry, options }) => ({
    "build.js": rspackScript(entry, "", {
      rules: `{ test: /\\.[jt]s$/, loader: "@demerara/unplugin/loader", ${options && `options: ${options}`} }`,
    }),
  }),
  ["build.js"],
);

const bunBuild = bundler(
  "Bun.build",
  ({ entry, options }) => ({
    "build.js": `${using("bun")}
      const naming = { entry: "main.js" };
      await Bun.build({ entrypoints: ["${entry}"], outdir: "dist", naming, target: "node", plugins: [demerara(${options})] });`,
  }),
  ["bun", "build.js"],
);

const bunPreload = host(
  "Bun, by a preload",
  ({ options }) => ({
    "bunfig.toml": `preload = ["${options ? "./preload.js" : "@demerara/unplugin/bun"}"]`,
    "preload.js": `${using("bun")} Bun.plugin(demerara(${options}));`,
  }),
  ["bun", "ENTRY"],
);

const vitest5 = host(
  "Vitest 5",
  ({ entry, options }) => ({
    "vite.config.js": `${using("vite")}
      export default { plugins: [demerara(${options})], test: { fsModuleCachePath: process.cwd() + "/.cache" } };`,
    "entry.test.js": `import { writeFileSync } from "node:fs";
      import { test } from "vitest";
      test("prints", async () => {
        const printed = new Promise((resolve) => (console.log = resolve));
        await import("./${entry}");
        writeFileSync("print.js", \`console.log(\${JSON.stringify(await printed)});\`);
      });`,
  }),
  ["vitest", "run"],
  ["print.js"],
);

const stackHosts = [rollup5, rolldown, tsdown, vite7, rspack, plainLoader, bunBuild, bunPreload, vitest5];

module.exports = { stackHosts, rspack, rspackByWebpackEntry, plainLoader, bunBuild, bunPreload, vitest5 };
