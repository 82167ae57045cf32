const { packCheckout } = require("./checkout.js");
const { INSTALL_TIMEOUT, createUserProject, install, testInstalled } = require("./installed-project.js");

let tarball;
beforeAll(() => {
  tarball = packCheckout();
});

describe.each([7, 8])("the tarball, with Babel %i", (major) => {
  const project = createUserProject();
  beforeAll(() => install(project, tarball, `@babel/core@${major}`), INSTALL_TIMEOUT);
  testInstalled(project, major);
});
