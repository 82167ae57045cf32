// Tests are plain CommonJS and run against the built packages.
const shared = {
  transform: {},
  testEnvironment: "<rootDir>/test/support/environment.js",
  roots: ["<rootDir>/packages", "<rootDir>/test"],
  modulePathIgnorePatterns: ["/fixtures/", "/dist/cjs/package.json"],
};
const project = (displayName, suffix) => ({ ...shared, displayName, testMatch: [`**/test/**/*.${suffix}.js`] });

// The npm scripts name this file after `--selectProjects`, to end that list.
// Otherwise Jest takes the pattern in `npm test -- PATTERN` for a project's name, and runs every test.
module.exports = {
  testTimeout: 180_000,
  maxWorkers: "100%",
  projects: [project("node", "test"), project("slow", "slow"), project("browser", "browser")],
};
