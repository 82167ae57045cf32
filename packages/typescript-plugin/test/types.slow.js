const { testTypes } = require("./suites/types.js");
const { typescript5, typescript6 } = require("./support/compilers.js");

const JSON_MODULES = { resolveJsonModule: true, esModuleInterop: true };

testTypes(typescript5, [
  [{ ...JSON_MODULES, module: "commonjs", moduleResolution: "node10" }, "commonjs"],
  [{ ...JSON_MODULES, module: "node16" }, "module"],
]);

testTypes(typescript6, [
  [{ module: "nodenext" }, "module"],
  [{ module: "nodenext" }, "commonjs"],
  [{ module: "es2022", moduleResolution: "bundler" }, "commonjs"],
]);
