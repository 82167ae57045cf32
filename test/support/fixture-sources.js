const fs = require("node:fs");
const path = require("node:path");
const { nativeRequire, root } = require("./babel.js");

const { read } = nativeRequire("@demerara/syntax");

/** Reads a source with Demerara's reader, in the dialect that its name or pragma asks for. */
function readSource(source, name) {
  const isTypeScript = /\.[cm]?tsx?$/.test(name);
  const plugins = [isTypeScript && "typescript", !isTypeScript && source.includes("@flow") && "flow"];
  if (!isTypeScript || name.endsWith("x")) plugins.push("jsx");
  const lenient = { sourceType: "unambiguous", allowReturnOutsideFunction: true, allowAwaitOutsideFunction: true };
  return read(source, { parserOptions: { ...lenient, plugins: [...plugins.filter(Boolean), "decorators"] } });
}

/** Every source file among the packages' fixtures, as `{ name, source }`. */
function fixtureFiles() {
  const folders = fs.readdirSync(path.join(root, "packages")).map((name) => `packages/${name}/test/fixtures`);
  return folders
    .filter((folder) => fs.existsSync(path.join(root, folder)))
    .flatMap((folder) =>
      fs.readdirSync(path.join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`),
    )
    .filter((name) => /\.([cm]?[jt]s|[jt]sx)$/.test(name) && fs.statSync(path.join(root, name)).isFile())
    .sort()
    .map((name) => ({ name, source: fs.readFileSync(path.join(root, name), "utf8").replace(/^\uFEFF/, "") }));
}

/** Those that have new syntax and are not wrong on purpose. */
function fixtureSources() {
  return fixtureFiles().filter(hasNewSyntax);
}

function hasNewSyntax({ name, source }) {
  try {
    return readSource(source, name).carrier !== undefined;
  } catch (error) {
    if (error.name !== "SyntaxError") throw error;
    return false;
  }
}

module.exports = { fixtureFiles, fixtureSources, readSource };
