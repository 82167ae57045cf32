const fs = require("node:fs");
const path = require("node:path");
const { root } = require("./babel.js");

/** Babel's parser plugins for each language. */
const PARSER_PLUGINS = {
  javascript: [],
  minified: [],
  typescript: ["typescript"],
  tsx: ["typescript", "jsx"],
  flow: ["flow", "jsx"],
};

// The versions are pinned in test/corpus/package.json.
const SOURCES = [
  ["javascript", "ramda", /^es\/.*\.js$/],
  ["javascript", "preact", /(^|\/)src\/.*\.js$/],
  ["javascript", "lodash", /^lodash\.js$/],
  ["minified", "lodash", /\.min\.js$/],
  ["minified", "ramda", /\.min\.js$/],
  ["minified", "immutable", /\.min\.js$/],
  ["minified", "rxjs", /\.min\.js$/],
  ["minified", "preact", /\.module\.js$/],
  ["typescript", "rxjs", /^src\/.*\.ts$/],
  ["tsx", "react-day-picker", /^(src|examples)\/.*\.tsx$/],
  ["flow", "relay-runtime", /\.js\.flow$/],
  ["flow", "react-native-web", /^src\/exports\/.*\.js$/],
];

function packageFolder(name) {
  return ["test/corpus", "."].map((at) => path.join(root, at, "node_modules", name)).find(fs.existsSync);
}

/** Every file of the real-code corpus, in a fixed order: `{ name, file, language, parserPlugins, source }`. */
function corpusFiles() {
  return SOURCES.flatMap(([language, name, pattern]) => {
    const folder = packageFolder(name);
    const entries = fs.readdirSync(folder, { recursive: true }).map((entry) => entry.replaceAll(path.sep, "/"));
    return entries
      .filter((entry) => pattern.test(entry) && !entry.includes("node_modules/"))
      .sort()
      .map((entry) => {
        const file = path.join(folder, entry);
        const source = fs.readFileSync(file, "utf8");
        return { name: `${name}/${entry}`, file, language, parserPlugins: PARSER_PLUGINS[language], source };
      });
  });
}

module.exports = { corpusFiles };
