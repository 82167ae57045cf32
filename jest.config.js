// Tests are plain CommonJS and run against the built packages.
const shared = {
  transform: {},
  testEnvironment: "<rootDir>/test/support/environment.js",
  modulePathIgnorePatterns: ["/fixtures/", "<rootDir>/examples/", "/dist/cjs/package.json"],
};
const tests = (suffix) => [`<rootDir>/packages/*/test/**/*.${suffix}.js`, `<rootDir>/test/**/*.${suffix}.js`];

// The npm scripts name this file after `--selectProjects`, to end that list.
// Otherwise Jest takes the pattern in `npm test -- PATTERN` for a project's name, and runs every test.
module.exports = {
  testTimeout: 180_000,
  maxWorkers: "100%",
  projects: [
    { ...shared, displayName: "node", testMatch: tests("test") },
    { ...shared, displayName: "slow", testMatch: tests("slow") },
    { ...shared, displayName: "browser", testMatch: tests("browser") },
  ],
};
