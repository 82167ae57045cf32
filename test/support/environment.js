const { createRequire } = require("node:module");
const { TestEnvironment } = require("jest-environment-node");

/** Gives tests Node's own `createRequire`, as Jest's sandbox cannot load ES modules such as Babel 8. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.createNativeRequire = createRequire;
  }
};
