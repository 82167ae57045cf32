const { testDeclarations } = require("./suites/declarations.js");
const { classicCompilers } = require("./support/compilers.js");

classicCompilers.forEach(testDeclarations);
