const v8 = require("node:v8");
const vm = require("node:vm");
const { buildSync } = require("esbuild");

v8.setFlagsFromString("--expose-gc");
const gc = vm.runInNewContext("gc");

const [{ text: minifiedRuntime }] = buildSync({
  entryPoints: [require.resolve("@demerara/helpers/records")],
  bundle: true,
  minify: true,
  globalName: "exported",
  write: false,
}).outputFiles;

/** A new realm in which `prelude` has run. Each call of `load` gives another minified copy of the runtime in it. */
function createRealm(prelude = "") {
  const context = vm.createContext({ TextEncoder });
  const evaluate = (code) => vm.runInContext(code, context);
  evaluate(prelude);
  return { evaluate, load: () => evaluate(`(() => { ${minifiedRuntime}; return exported; })()`) };
}

/** Lets the current job end, so that what it made can go, then collects and lets finalizers run. */
async function collect() {
  await new Promise(setImmediate);
  gc();
  await new Promise(setImmediate);
}

/** Collects until `condition` holds, and says whether it came to. */
async function collectUntil(condition) {
  for (let round = 0; round < 50; round++) {
    await collect();
    if (condition()) return true;
  }
  return false;
}

module.exports = { minifiedRuntime, createRealm, collect, collectUntil, gc };
