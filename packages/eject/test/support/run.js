// Runs ejected expressions in this process.
const { nativeRequire } = require("../../../../test/support/babel.js");

const { ejectText } = nativeRequire("@demerara/eject");
const { updatesText } = nativeRequire("./packages/eject/dist/command/updates-text.js");

const loaded = new Map();

function load(code, requireFile = require) {
  const module = { exports: {} };
  new Function("module", "require", code)(module, requireFile);
  return module.exports;
}

/** The exports of a CommonJS text, once it is ejected, with the file that the command would write for it. */
function ejectAndLoad(source, settings) {
  const { code, functions } = ejectText(source, { filename: "input.cjs", ...settings });
  const key = functions.join();
  const contents = { flavour: "commonjs", functions, records: "@demerara/helpers/records" };
  if (!loaded.has(key)) loaded.set(key, load(updatesText(contents)));
  const exports = load(code, (specifier) => (specifier === "./update-in.js" ? loaded.get(key) : require(specifier)));
  return { code, exports };
}

module.exports = { ejectAndLoad, ejectText, load };
