const { babelConfig, run } = require("./tools.js");

/*
 * Each bundler builds `entry` to dist/main.js, an ES module. `options` is the text of Demerara's options, and `alias`
 * maps a name to a file of the project.
 */
const DEFAULTS = { entry: "src/main.js", options: "", alias: {}, external: [], minify: false, sourcemap: false };

const json = JSON.stringify;
const aliasesOf = ({ alias }) =>
  `Object.fromEntries(Object.entries(${json(alias)}).map(([name, file]) => [name, process.cwd() + "/" + file]))`;

const webpackConfig = (settings, demerara, rules) => `export default {
  mode: "production",
  entry: "./${settings.entry}",
  target: ["web", "es2022"],
  devtool: ${settings.sourcemap && '"source-map"'},
  experiments: { outputModule: true },
  output: { filename: "main.js", module: true },
  optimization: { minimize: ${settings.minify} },
  performance: false,
  resolve: { alias: ${aliasesOf(settings)} },
  externals: ${json(settings.external)},
  module: { rules: [${rules}] },
  plugins: [${demerara}],
  ${settings.webpack ?? ""}
};`;

const rollupConfig = (settings, plugins, output = "") => `const aliases = ${aliasesOf(settings)};
export default {
  input: "${settings.entry}",
  external: ${json(settings.external)},
  output: { dir: "dist", entryFileNames: "main.js", sourcemap: ${settings.sourcemap}, ${output} },
  plugins: [{ name: "alias", resolveId: (name) => aliases[name] }, ${plugins}],
};`;

function bundler(name, command, configOf, watch = [...command, "--watch"]) {
  function configure(project, settings) {
    for (const file of Object.entries(configOf({ ...DEFAULTS, ...settings }))) project.write(...file);
  }
  function build(project, settings) {
    configure(project, settings);
    return run(project, ...command);
  }
  return { name, command, watch, configure, build };
}

const STRIP_TYPES = `{ presets: ["@babel/preset-typescript", ["@babel/preset-react", { runtime: "classic", pragma: "h" }]] }`;

const webpack = bundler("webpack", ["webpack"], (settings) => ({
  "webpack.config.mjs": `import demerara from "@demerara/unplugin/webpack";
    ${webpackConfig(
      settings,
      `demerara(${settings.options})`,
      `{ test: /\\.tsx?$/, loader: "babel-loader", options: ${STRIP_TYPES} },
       { test: /\\.(txt|css)$/, type: "asset/resource", generator: { filename: "assets/[name][ext]" } }`,
    )}`,
}));

const rollup = bundler("Rollup", ["rollup", "--config"], (settings) => ({
  "rollup.config.mjs": `import demerara from "@demerara/unplugin/rollup";
    import { babel } from "@rollup/plugin-babel";
    import commonjs from "@rollup/plugin-commonjs";
    import { nodeResolve } from "@rollup/plugin-node-resolve";
    ${rollupConfig(
      settings,
      `nodeResolve(), commonjs(), babel({ babelHelpers: "bundled", extensions: [".ts", ".tsx"], ...${STRIP_TYPES} }),
       demerara(${settings.options})`,
    )}`,
}));

const vite = bundler("Vite", ["vite", "build"], (settings) => ({
  "vite.config.mjs": `import demerara from "@demerara/unplugin/vite";
    export default {
      plugins: [demerara(${settings.options})],
      cacheDir: ".vite",
      resolve: { alias: ${aliasesOf(settings)} },
      oxc: { jsx: { runtime: "classic", pragma: "h" } },
      build: {
        minify: ${settings.minify},
        sourcemap: ${settings.sourcemap},
        modulePreload: false,
        rolldownOptions: {
          input: "${settings.entry}",
          external: ${json(settings.external)},
          output: { entryFileNames: "main.js" },
        },
      },
    };`,
}));

const esbuild = bundler("esbuild", ["build.mjs"], (settings) => ({
  "build.mjs": `import demerara from "@demerara/unplugin/esbuild";
    import { build, context } from "esbuild";
    const settings = {
      entryPoints: ["${settings.entry}"],
      outfile: "dist/main.js",
      bundle: true,
      format: "esm",
      jsxFactory: "h",
      minify: ${settings.minify},
      sourcemap: ${settings.sourcemap},
      alias: ${aliasesOf(settings)},
      external: ${json(settings.external)},
      plugins: [demerara(${settings.options})],
    };
    if (process.argv.includes("--watch")) await (await context(settings)).watch();
    else await build(settings).catch(() => (process.exitCode = 1));`,
}));

const babelLoader = bundler("babel-loader", ["webpack"], (settings) => ({
  ...babelConfig(settings.options),
  "webpack.config.mjs": webpackConfig(
    settings,
    "",
    `{ test: /\\.c?js$/, include: process.cwd(), loader: "babel-loader", options: { ${settings.babel ?? ""} } }`,
  ),
}));

const rollupBabel = bundler("@rollup/plugin-babel", ["rollup", "--config"], (settings) => ({
  ...babelConfig(settings.options),
  "rollup.config.mjs": `import { babel } from "@rollup/plugin-babel";
    import commonjs from "@rollup/plugin-commonjs";
    import { nodeResolve } from "@rollup/plugin-node-resolve";
    ${rollupConfig(
      settings,
      `nodeResolve(), babel({ babelHelpers: "bundled", include: process.cwd() + "/**", extensions: [".js", ".cjs"] }),
       commonjs()`,
      'importAttributesKey: "with"',
    )}`,
}));

const withUnplugin = [webpack, rollup, vite, esbuild];
const bundlers = [...withUnplugin, babelLoader, rollupBabel];

/** Runs what a bundler built, and gives the JSON that it prints. */
const resultOf = (project) => JSON.parse(run(project, "dist/main.js").stdout);

module.exports = { bundlers, withUnplugin, webpack, rollup, vite, esbuild, babelLoader, rollupBabel, resultOf };
