const { testContainers } = require("./suites/containers.js");
const { classicCompilers } = require("./support/compilers.js");

classicCompilers.forEach(testContainers);
