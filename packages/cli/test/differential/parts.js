const MODULE = { "package.json": '{ "type": "module" }' };

const PACKAGE = {
  "node_modules/dual/package.json": '{ "exports": { "import": "./a.mjs", "require": "./a.cjs" } }',
  "node_modules/dual/a.mjs": 'export const by = "import";',
  "node_modules/dual/a.cjs": 'exports.by = "require";',
};

const SHOW = "const show = ({ name, code }) => console.log(name, code);";

module.exports = { MODULE, PACKAGE, SHOW };
