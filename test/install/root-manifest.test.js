const path = require("node:path");
const { packages, rootManifest } = require("./checkout.js");

// npm links the packages inside an installed root package without reading their package.json,
// so whatever they need arrives only if the root asks for it.
describe.each(packages.map(({ folder, manifest }) => [manifest.name, folder, manifest]))(
  "%s",
  (name, folder, manifest) => {
    test("is a dependency of the root", () => {
      expect(rootManifest.dependencies[name]).toBe(`file:packages/${path.basename(folder)}`);
    });

    test("has its dependencies among the root's, in the same ranges", () => {
      const others = Object.entries(manifest.dependencies ?? {}).filter(([other]) => !other.startsWith("@demerara/"));
      expect(rootManifest.dependencies).toMatchObject(Object.fromEntries(others));
    });
  },
);

test("the root depends on nothing that no package needs", () => {
  const needed = packages.flatMap(({ manifest }) => [manifest.name, ...Object.keys(manifest.dependencies ?? {})]);
  expect(Object.keys(rootManifest.dependencies).sort()).toEqual([...new Set(needed)].sort());
});

// npm refuses an install whose peer is in the project at another version, even an optional peer. A project on an older
// ESLint, Prettier or TypeScript must still get the compiler.
test("the root's only peer is Babel, in the range of every package", () => {
  const ranges = packages.flatMap(({ manifest }) => manifest.peerDependencies?.["@babel/core"] ?? []);
  expect(Object.entries(rootManifest.peerDependencies)).toEqual(
    [...new Set(ranges)].map((range) => ["@babel/core", range]),
  );
});
