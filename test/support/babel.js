const path = require("node:path");

const root = path.resolve(__dirname, "../..");
const createRequire = globalThis.createNativeRequire ?? require("node:module").createRequire;

/** Node's own `require`, from the repository's root. */
const nativeRequire = createRequire(path.join(root, "package.json"));

function toolchain(version, folder) {
  const load = createRequire(path.join(root, folder, "package.json"));

  /** Compiles with the preset, and with TypeScript, JSX or Flow where the file's name or pragma asks for it. */
  function compile(source, { filename = "input.js", options = {}, presets = [], ...rest } = {}) {
    const all = [[nativeRequire.resolve("@demerara/babel-preset"), options], ...presets];
    if (/\.[cm]?tsx?$/.test(filename)) all.push(load.resolve("@babel/preset-typescript"));
    else if (source.includes("@flow")) all.push(load.resolve("@babel/preset-flow"));
    if (filename.endsWith("x")) all.push([load.resolve("@babel/preset-react"), { runtime: "classic", pragma: "h" }]);
    const settings = { filename, presets: all, babelrc: false, configFile: false, highlightCode: false, ...rest };
    return load("@babel/core").transformSync(source, settings);
  }

  return { version, load, compile };
}

const babel7 = toolchain(7, ".");
const babel8 = toolchain(8, "test/babel8");

module.exports = { root, nativeRequire, babel7, babel8, toolchains: [babel7, babel8], compile: babel7.compile };
