const fs = require("node:fs");
const path = require("node:path");
const { nativeRequire } = require("../../support/babel.js");
const { createProject } = require("../../support/project.js");

/** An ES module project that holds `files`. */
const moduleProject = (files) => createProject({ "package.json": '{ "name": "shop", "type": "module" }', ...files });

/** The same, with a copy of a folder of ../fixtures. */
function fixtureProject(name, files, create = moduleProject) {
  const project = create(files);
  fs.cpSync(path.join(__dirname, "../fixtures", name), project.dir, { recursive: true });
  return project;
}

/** Two packages in `folder`, each of which exports its own ./data.json. The two files have the same content. */
const twinPackages = (folder) =>
  Object.fromEntries(
    ["one", "two"].flatMap((name) => [
      [`${folder}/${name}/package.json`, JSON.stringify({ name, version: "1.0.0", type: "module", main: "index.js" })],
      [`${folder}/${name}/index.js`, 'export { default as data } from "./data.json" with { type: "json" };'],
      [`${folder}/${name}/data.json`, '{ "same": true }'],
    ]),
  );

/** Copies a package of the workspace into the project, where it finds the toolchain's Babel. */
function installWithBabel(project, name, { load }) {
  const folderOf = (require, name) => path.dirname(require.resolve(`${name}/package.json`));
  fs.cpSync(folderOf(nativeRequire, name), project.path(`node_modules/${name}`), { recursive: true });
  fs.mkdirSync(project.path("node_modules/@babel"));
  fs.symlinkSync(folderOf(load, "@babel/core"), project.path("node_modules/@babel/core"), "junction");
}

module.exports = { fixtureProject, installWithBabel, moduleProject, twinPackages };
