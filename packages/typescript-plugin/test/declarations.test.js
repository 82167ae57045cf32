const { testDeclarations } = require("./suites/declarations.js");
const { typescript7 } = require("./support/compilers.js");

testDeclarations(typescript7);
