// Writes the fields of the root's package.json that follow from the packages': `node scripts/root-manifest.mjs`.
// With `--print`, it shows the result and writes nothing.
import fs from "node:fs";
import path from "node:path";
import { isOurs, packages, readManifest, root } from "./packages.mjs";

const sorted = (entries) => Object.fromEntries(entries.toSorted(([one], [other]) => one.localeCompare(other, "en")));

/** What the packages ask of others under `field`. */
function needs(field) {
  const ranges = new Map();
  for (const { manifest } of packages) {
    for (const [name, range] of Object.entries(manifest[field] ?? {}).filter(([name]) => !isOurs(name))) {
      ranges.set(name, narrower(name, ranges.get(name) ?? range, range));
    }
  }
  return [...ranges];
}

/** The packages are shipped as one, so one version must serve them all. */
function narrower(name, one, other) {
  if (one === other) return one;
  const [line, otherLine] = [one, other].map((range) => /^\^(0\.\d+|\d+)[\d.]*$/.exec(range)?.[1]);
  if (!line || line !== otherLine) throw new Error(`One package asks for ${name} ${one}, and another for ${other}.`);
  return one.localeCompare(other, "en", { numeric: true }) > 0 ? one : other;
}

function moved(target, name) {
  if (typeof target === "string") return `./dist/${name}/${target.replace(/^\.\//, "")}`;
  return (
    target && Object.fromEntries(Object.entries(target).map(([condition, inner]) => [condition, moved(inner, name)]))
  );
}

/** For the TypeScript settings that do not read `exports`. */
function typesOf({ name, manifest }) {
  const subpaths = Object.entries(manifest.typesVersions?.["*"] ?? {}).map(([subpath, [file]]) => [
    `/${subpath}`,
    file,
  ]);
  return [...(manifest.types ? [["", manifest.types]] : []), ...subpaths].map(([subpath, file]) => [
    name + subpath,
    [moved(file, name).slice(2)],
  ]);
}

function derivedFields() {
  const exports = Object.fromEntries(
    packages.flatMap(({ name, manifest }) =>
      Object.entries(manifest.exports).map(([subpath, target]) => [
        `./${name}${subpath.slice(1)}`,
        moved(target, name),
      ]),
    ),
  );
  const types = Object.fromEntries(packages.flatMap(typesOf));
  // npm links these into the project, which gives it the `@demerara/*` names. In the checkout the workspaces win.
  const links = packages.map(({ name, manifest }) => [manifest.name, `file:dist/${name}`]);
  const { "@babel/core": babel, ...tools } = Object.assign(
    {},
    ...packages.map(({ manifest }) => manifest.peerDependencies),
  );
  return {
    dependencies: sorted([...needs("dependencies"), ...links]),
    optionalDependencies: sorted(needs("optionalDependencies")),
    peerDependencies: { "@babel/core": babel },
    // With no range: npm refuses an install whose peer is in the project at another version, even an optional peer, and
    // a project on an older ESLint must still get the compiler. pnpm and Yarn need the name, to let the plugin load it.
    peerDependenciesMeta: sorted(
      Object.keys(tools)
        .filter((name) => !isOurs(name))
        .map((name) => [name, { optional: true }]),
    ),
    exports: { "./register": exports["./cli/register"], ...exports, "./package.json": "./package.json" },
    typesVersions: { "*": { register: types["cli/register"], ...types } },
  };
}

const manifest = { ...readManifest(root), ...derivedFields() };
for (const name of Object.keys(manifest.dependencies)) delete manifest.devDependencies[name];
const text = `${JSON.stringify(manifest, null, 2)}\n`;
if (process.argv.includes("--print")) process.stdout.write(text);
else fs.writeFileSync(path.join(root, "package.json"), text);
