const { root } = require("../support/babel.js");
const { packages, rootManifest } = require("./checkout.js");
const { shellWith } = require("./execute.js");
const { FILES, INSTALL_TIMEOUT, OUTPUT } = require("./installed-project.js");
const { MANAGERS, projectOf } = require("./managers.js");
const { startRegistry } = require("./registry.js");

let registry;
/** With no `prerelease`, as the checkout is built and other tests are reading it. */
const release = () =>
  shellWith({ ...process.env, ...registry.credentials })(
    root,
    ...["npm", "run", "--ignore-scripts", "release", "--", "--registry", registry.url],
  );

beforeAll(async () => {
  registry = await startRegistry();
  release();
}, INSTALL_TIMEOUT);
afterAll(() => registry?.stop());

test("a second release finds every package there, and publishes none", () => {
  const names = [...packages.map(({ manifest }) => manifest.name), "demerara"];
  const expected = names.map((name) => `${name}@${rootManifest.version} is there already.`);
  expect(
    release()
      .match(/^\S+ is there.*|^\+ .*/gm)
      .sort(),
  ).toEqual(expected.sort());
});

const FOUND = `
  const names = ["@demerara/helpers", "@demerara/cli", "@demerara/syntax", "@demerara/transform", "@babel/parser"];
  const loads = (name) => { try { return require(name + "/package.json"); } catch { return false; } };
  console.log(names.filter(loads).join());`;

describe.each(Object.keys(MANAGERS))("%s", (name) => {
  let project;
  beforeAll(() => {
    project = projectOf(name, { ...FILES, "found.cjs": FOUND }, registry.url);
    project.add("@demerara/helpers");
    project.add("-D", "@demerara/cli");
  }, INSTALL_TIMEOUT);

  test("installs by name, and a production install holds the helpers and no compiler", () => {
    expect(project.demerara("run", "src/main.js")).toBe(OUTPUT);
    project.demerara("build", "src", "--out-dir", "out");
    expect(project.node("found.cjs")).toContain("@demerara/cli");
    project.installForProduction();
    expect(project.node("out/main.js")).toBe(OUTPUT);
    expect(project.node("found.cjs")).toBe("@demerara/helpers\n");
  });
});

test("the published `demerara` is whole by itself", async () => {
  const { versions } = await (await fetch(`${registry.url}demerara`)).json();
  const project = projectOf("pnpm", FILES, registry.url);
  project.add(versions[rootManifest.version].dist.tarball);
  expect(project.demerara("run", "src/main.js")).toBe(OUTPUT);
});
