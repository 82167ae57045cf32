const path = require("node:path");
const { testFixtures } = require("../../../test/support/fixtures.js");

testFixtures(path.join(__dirname, "fixtures"));
