const { commitCheckout } = require("./checkout.js");
const { INSTALL_TIMEOUT, createUserProject, install, testInstalled } = require("./installed-project.js");

let url;
beforeAll(() => {
  url = commitCheckout();
});

// For a git URL npm installs the repository's dev dependencies and builds it, which takes a minute or more. That part
// knows nothing of the project's Babel, so only the long mode does it twice. Otherwise one project changes its Babel.
const first = createUserProject();
const second = process.env.DEMERARA_LONG ? createUserProject() : first;

describe("a git URL, with Babel 8", () => {
  beforeAll(() => install(first, url, "@babel/core@8"), INSTALL_TIMEOUT);
  testInstalled(first, 8);
});

describe("a git URL, with Babel 7", () => {
  beforeAll(() => install(second, ...(second === first ? [] : [url]), "@babel/core@7"), INSTALL_TIMEOUT);
  testInstalled(second, 7);
});
