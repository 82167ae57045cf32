const { testTypes } = require("./suites/types.js");
const { typescript7 } = require("./support/compilers.js");

testTypes(typescript7, [
  [{ module: "nodenext" }, "module"],
  [{ module: "nodenext" }, "commonjs"],
  [{ module: "es2022", moduleResolution: "bundler" }, "commonjs"],
]);
