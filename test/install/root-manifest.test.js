const { root } = require("../support/babel.js");
const { packages, rootManifest } = require("./checkout.js");
const { execute } = require("./execute.js");

// The root ships the packages as one, so whatever they need or export exists only if the root says so.
test("the root's package.json is what `node scripts/root-manifest.mjs` writes", () => {
  expect(JSON.parse(execute(root, process.execPath, "scripts/root-manifest.mjs", "--print"))).toEqual(rootManifest);
});

test("every package takes the same Babel, and has the root's version", () => {
  const ranges = packages.flatMap(({ manifest }) => manifest.peerDependencies?.["@babel/core"] ?? []);
  expect([...new Set(ranges)]).toEqual([rootManifest.peerDependencies["@babel/core"]]);
  expect([...new Set(packages.map(({ manifest }) => manifest.version))]).toEqual([rootManifest.version]);
});

test("a release needs a registry to be named", () => {
  expect(() => execute(root, process.execPath, "scripts/release.mjs", "--dry-run")).toThrow("Name the registry");
});
